// Reads and checks mmu2html.ini.
import { type CompileError, createDiagnostic, type Diagnostic, fileError } from '../../core/diagnostic.ts';
import { didYouMean } from '../../core/nearest.ts';
import { isWithin, readText, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { relativePath } from '../../system/paths.ts';
import { type IniEntry, parseIni } from './ini.ts';

const KEYS = [
  'input',
  'output',
  'template',
  'files',
  'copy',
  'css',
  'separate_submenu',
  'sign',
  'sign_key',
  'cache',
  'base_url',
  'char_replace',
] as const;

const STRAY_COMMENT: [string, string] = ['what looks like a comment', 'put a comment on a line of its own'];

type Key = (typeof KEYS)[number];

/** A project's settings. Its paths are relative to the working folder, or absolute, as diagnostics show them. */
export interface Config {
  file: string;
  project: string;
  input: string;
  output: string;
  template: string;
  files?: string;
  cache?: string;
  /** Relative to `project`, with `/` between the parts. The project folder itself is empty. */
  copy: string[];
  css: string;
  separateSubmenu: boolean;
  sign: boolean;
  signKey?: string;
  baseUrl?: string;
  replacements: Map<string, string>;
}

class Settings {
  private readonly file: string;
  private readonly entries: Map<string, IniEntry>;

  constructor(file: string, entries: IniEntry[]) {
    this.file = file;
    this.entries = new Map(entries.map((entry) => [entry.key, entry]));
  }

  error(key: Key, message: string, hint?: string): CompileError {
    return fileError('mmu2html-config', message, this.file, this.entries.get(key)?.place, hint);
  }

  /** An empty value is no value. */
  text(key: Key): string | undefined {
    return this.entries.get(key)?.value || undefined;
  }

  path(key: Key): string | undefined {
    const value = this.text(key);
    if (value === undefined) return undefined;
    if (/[\n\0]/.test(value)) {
      throw this.error(key, `"${key}" must be a path on one line`, 'an indented line continues the value above it');
    }
    return path.isAbsolute(value) ? path.resolve(value) : path.join(path.dirname(this.file), value, '.');
  }

  requiredPath(key: Key): string {
    const value = this.path(key);
    if (value === undefined) throw this.error(key, `"${key}" is not set`, `add a line "${key} = PATH"`);
    return value;
  }

  switch(key: Key): boolean {
    const value = this.text(key) ?? 'off';
    if (/^(1|yes|true|on)$/i.test(value)) return true;
    if (/^(0|no|false|off)$/i.test(value)) return false;
    throw this.error(
      key,
      `"${key}" is a switch, and cannot be "${value}"`,
      'use 1, yes, true, on, 0, no, false or off',
    );
  }

  /** Parses the value, or `empty` if there is none, and checks that it is a collection of strings like `empty`. */
  json<Value extends object>(key: Key, empty: Value, example: string): Value {
    const hint = `write it as ${key} = ${example}`;
    let value: unknown;
    try {
      value = JSON.parse(this.text(key) ?? JSON.stringify(empty));
    } catch (error) {
      throw this.error(key, `"${key}" is not valid JSON: ${(error as Error).message}`, hint);
    }
    const isList = Array.isArray(empty);
    const hasShape = typeof value === 'object' && value !== null && Array.isArray(value) === isList;
    if (hasShape && Object.values(value as object).every((item) => typeof item === 'string')) return value as Value;
    throw this.error(key, `"${key}" must be a JSON ${isList ? 'array' : 'object'} of strings`, hint);
  }
}

function readCopy(settings: Settings, project: string): string[] {
  const realProject = realPathOf(project);
  return settings.json<string[]>('copy', [], '["style.css", "pictures"]').map((entry) => {
    const file = path.resolve(project, entry);
    if (!isWithin(file, path.resolve(project)) || !isWithin(realPathOf(file), realProject)) {
      throw settings.error('copy', `"${entry}" is outside the project folder`);
    }
    if (entry === '' || statOf(file) === undefined) throw settings.error('copy', `there is no "${entry}" to copy`);
    return relativePath(project, file);
  });
}

function readReplacements(settings: Settings): Map<string, string> {
  const entries = Object.entries(settings.json<Record<string, string>>('char_replace', {}, '{"ä": "&auml;"}'));
  for (const [character] of entries) {
    if (/^\P{Cs}$/u.test(character)) continue;
    const message = `"char_replace" replaces single characters, and "${character}" is not one`;
    const hint = /\p{M}/u.test(character) ? 'its accent is a character of its own; save the file as NFC' : undefined;
    throw settings.error('char_replace', message, hint);
  }
  return new Map(entries);
}

/** What other INI files allow, and this format takes as part of the value. */
function findStrayText({ key, value }: IniEntry): [what: string, hint: string] | undefined {
  if (key === 'copy' || key === 'char_replace') {
    return /[\]}][ \t]+[#;][^"]*$/.test(value.slice(-500)) ? STRAY_COMMENT : undefined;
  }
  if (/[ \t][#;]/.test(value)) return STRAY_COMMENT;
  if (/^(["']).*\1$/.test(value)) return ['quotes', 'remove them'];
  return /\n\w+ *=/.test(value) ? ['an indented setting', 'start each setting at the left margin'] : undefined;
}

/** Throws a CompileError for a fault, and adds warnings to `diagnostics`. */
export function readConfig(file: string, encoding: string | undefined, diagnostics: Diagnostic[]): Config {
  const entries = parseIni(readText(file, encoding), file);
  for (const entry of entries) {
    const { key, place } = entry;
    const stray = findStrayText(entry);
    if (stray !== undefined) {
      const message = `the value of "${key}" includes ${stray[0]}`;
      diagnostics.push(createDiagnostic('warning', 'mmu2html-stray-text', message, file, place, stray[1]));
    }
    if (KEYS.includes(key as Key)) continue;
    const message = `"${key}" is not a setting, and is ignored`;
    diagnostics.push(createDiagnostic('warning', 'mmu2html-unknown-key', message, file, place, didYouMean(key, KEYS)));
  }
  const settings = new Settings(file, entries);
  const project = path.dirname(file);
  const config: Config = {
    file,
    project,
    input: settings.requiredPath('input'),
    output: settings.requiredPath('output'),
    template: settings.requiredPath('template'),
    files: settings.path('files'),
    cache: settings.path('cache'),
    copy: readCopy(settings, project),
    css: settings.text('css') ?? 'style.css',
    separateSubmenu: settings.switch('separate_submenu'),
    sign: settings.switch('sign'),
    signKey: settings.text('sign_key'),
    baseUrl: settings.text('base_url'),
    replacements: readReplacements(settings),
  };
  if (!statOf(config.input)?.isDirectory()) throw settings.error('input', `there is no folder ${config.input}`);
  if (!statOf(config.template)?.isFile()) throw settings.error('template', `there is no file ${config.template}`);
  return config;
}
