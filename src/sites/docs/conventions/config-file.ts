// A tool's configuration or navigation file: its values, read without trusting their shape, and places in it.
import { type Data, DataFault } from '../../../core/data/data.ts';
import { createDiagnostic, fileError, type Place } from '../../../core/diagnostic.ts';
import { placesIn } from '../../../core/locator.ts';
import { isRecord } from '../../../core/options/kinds.ts';
import type { Meta } from '../../../core/options.ts';
import { isWithin, readText, realPathOf, statOf } from '../../../system/files.ts';
import { path } from '../../../system/node.ts';
import { relativePath } from '../../../system/paths.ts';
import type { Project, Redirect } from './convention.ts';

export function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value !== '') || typeof value === 'number' ? String(value) : undefined;
}

export function tableOf(value: unknown): Meta {
  return isRecord(value) ? (value as Meta) : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

export function textsOf(value: unknown): string[] {
  return listOf(value).flatMap((item) => textOf(item) ?? []);
}

export function webUrlOf(value: unknown): string | undefined {
  return typeof value === 'string' && /^https?:\/\//i.test(value) ? value : undefined;
}

export class ConfigFile {
  readonly file: string;
  readonly text: string;
  private readonly project: Project;
  private findPlace: ((index: number) => Place) | undefined;

  /** `name` is relative to the project's folder. */
  constructor(project: Project, name: string) {
    this.project = project;
    this.file = path.isAbsolute(name) ? name : path.join(project.dir, name);
    if (!this.isInside(this.file))
      throw fileError('docs-outside', 'it is outside the project', this.file, undefined, 'move it into the project');
    this.text = readText(this.file, project.encoding);
  }

  parse(read: (text: string) => Data): Data {
    try {
      return read(this.text);
    } catch (error) {
      if (!(error instanceof DataFault)) throw error;
      const message = `nothing was built, as this cannot be read. ${error.message}`;
      throw fileError('docs-config', message, this.file, this.placeAt(error.index), error.hint);
    }
  }

  placeAt(index: number): Place {
    this.findPlace ??= placesIn(this.text);
    return this.findPlace(Math.max(0, Math.min(index, this.text.length)));
  }

  warn(code: string, index: number, message: string, hint?: string): void {
    this.project.diagnostics.push(createDiagnostic('warning', code, message, this.file, this.placeAt(index), hint));
  }

  /** Where a key starts its line. */
  indexOfKey(key: string): number {
    return this.text.search(new RegExp(`(?<=^[ \\t]{0,40})["']?${key}["']?[ \\t]*[:=]`, 'm'));
  }

  /** The redirects of the table at `start`, as typed. Each is looked for below the one before, so one pass places all. */
  redirectsIn(table: unknown, start: number): Redirect[] {
    const { file, text } = this;
    let below = start;
    return Object.entries(tableOf(table)).map(([from, target]) => {
      const next = text.indexOf(from, below);
      if (next >= 0) below = text.indexOf('\n', next) + 1 || text.length;
      const to = String(target);
      return { from, to, file, place: this.placeAt(next >= 0 ? next : text.indexOf(from, start)), typed: to };
    });
  }

  /** The folder of the pages, as a Layout has it. */
  pagesFolder(key: string, name: string): string {
    const { dir } = this.project;
    const folder = path.resolve(dir, name);
    const isInside = this.isInside(folder);
    if (isInside && statOf(folder)?.isDirectory()) return `${relativePath(dir, folder)}/`.replace(/^\/$/, '');
    const message = `the folder of the pages, "${name}", ${isInside ? 'does not exist' : 'is outside the project'}`;
    const hint = `set ${key} to the folder that holds the Markdown files`;
    throw fileError('docs-config', message, this.file, this.placeAt(this.indexOfKey(key)), hint);
  }

  /** One warning for all of a tool's plugins. */
  warnOfPlugins(what: string, names: string[], after: number): void {
    if (names.length === 0) return;
    const message = `${what} are not run (${names.length}): ${names.join(', ')}`;
    const hint = 'what they would add to the pages is missing';
    this.warn('docs-not-run', this.text.indexOf(names[0], after), message, hint);
  }

  private isInside(file: string): boolean {
    const { boundary } = this.project;
    return boundary === undefined || isWithin(realPathOf(file), boundary);
  }
}
