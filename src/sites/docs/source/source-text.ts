// A Markdown source while a convention turns its tool's own syntax into plain Markdown. It remembers which line of
// the file each line came from.
import { createDiagnostic, type Diagnostic, type Place } from '../../../core/diagnostic.ts';
import { path } from '../../../system/node.ts';
import { folderOf } from '../../../system/paths.ts';
import { HAS_HOST_OR_SCHEME } from '../urls.ts';
import { proseOf } from './prose.ts';
import type { UnrunKind } from './unrun.ts';

export interface Include {
  /** Where it stands in the including text. */
  at: number;
  /** From the project's folder. */
  file: string;
  /** What to take of the file, in the tool's own words. */
  part: string;
  /** Returns undefined if the file has no such part. */
  select(text: string, part: string): string | undefined;
  /** Nothing in it is the tool's syntax. */
  isCode?: boolean;
}

/** What the texts of one page share. */
export interface Includer {
  readonly isSafe: boolean;
  include(source: SourceText, include: Include): string | undefined;
  /** The first that exists, or else the first. */
  firstOf(files: string[]): string;
  findByName(name: string, from: string): string | undefined;
  count(kind: UnrunKind, source: SourceText, at: number): void;
  /** A file's path as diagnostics show it. */
  shown(file: string): string;
}

type Replacer = (match: string[], at: number) => string;

/** From line `from` of a pass's result on, `added` lines stand for `removed` ones that began at line `source`. */
interface Shift {
  from: number;
  source: number;
  added: number;
  removed: number;
}

const HIGHLIGHT = /(?<![=\w\\])==(?=[^\s=])([^=\n]{1,500})(?<=\S)==(?![=\w])|\$\$[^$]*\$\$|\$[^$\n]+\$/g;

export function countLines(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n', from); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export class SourceText {
  text: string;
  /** From the project's folder. */
  readonly file: string;
  readonly isIncluded: boolean;
  /** What each of the page's abbreviations stands for. */
  abbreviations: Map<string, string> | undefined;
  private readonly includes: Includer;
  private readonly original: string;
  /** How many lines of the file stand before this part of it. */
  private readonly linesBefore: number;
  private readonly passes: Shift[][] = [];
  private knownProse: string | undefined;
  private lines: string[] | undefined;

  constructor(text: string, file: string, includes: Includer, linesBefore?: number) {
    this.text = this.original = text;
    this.file = file;
    this.includes = includes;
    this.isIncluded = linesBefore !== undefined;
    this.linesBefore = linesBefore ?? 0;
  }

  get isSafe(): boolean {
    return this.includes.isSafe;
  }

  get isChanged(): boolean {
    return this.text !== this.original;
  }

  get prose(): string {
    this.knownProse ??= proseOf(this.text);
    return this.knownProse;
  }

  /** `pattern` is global. */
  replace(pattern: RegExp, replacer: Replacer): void {
    this.replaceAll(this.text.matchAll(pattern), replacer);
  }

  /** Leaves alone what starts or ends in code. */
  replaceInProse(pattern: RegExp, replacer: Replacer): void {
    if (this.text.search(pattern) < 0) return;
    const { text } = this;
    const withIndices = new RegExp(pattern, `d${pattern.flags}`);
    const matches = Array.from(this.prose.matchAll(withIndices), ({ index, indices }) =>
      Object.assign(indices?.map((range) => range && text.slice(...range)) as string[], { index }),
    );
    this.replaceAll(matches, replacer);
  }

  /** Safe mode would show the tags as text. */
  tagged(name: string, markdown: string): string {
    return this.isSafe ? markdown : `<${name}>${markdown}</${name}>`;
  }

  /** `==marked==`, outside math. */
  markHighlights(): void {
    if (!this.text.includes('==')) return;
    this.replaceInProse(HIGHLIGHT, ([whole, words]) => (words === undefined ? whole : this.tagged('mark', words)));
  }

  /** Leaves out each element whose start `opening` matches, with its name as the first group. */
  dropElements(opening: RegExp, kind: UnrunKind): void {
    this.replaceInProse(new RegExp(`${opening.source}[\\s\\S]*?(?:</(?:script|style)>|(?![\\s\\S]))`, 'gm'), (_, at) =>
      this.drop(kind, at),
    );
  }

  /** Counts something that is not run, and returns the nothing that replaces it. */
  drop(kind: UnrunKind, at: number): string {
    this.includes.count(kind, this, at);
    return '';
  }

  include(include: Include): string | undefined {
    return this.includes.include(this, include);
  }

  /** The file that a path from this one names. */
  beside(name: string): string {
    if (HAS_HOST_OR_SCHEME.test(name)) return name;
    return path.isAbsolute(name) ? name : path.posix.join(folderOf(this.file), name);
  }

  /** The file that a path from one of `folders` names, or else from this one. */
  inFirstOf(folders: string[], name: string): string {
    if (HAS_HOST_OR_SCHEME.test(name) || path.isAbsolute(name)) return name;
    return this.includes.firstOf([...folders.map((folder) => path.posix.join(folder, name)), this.beside(name)]);
  }

  /** The file that a wikilink names. */
  named(name: string): string | undefined {
    return this.includes.findByName(name, this.file);
  }

  startsLine(at: number): boolean {
    return this.marginAt(at) !== undefined;
  }

  /** `text` with its later lines in the same quote or list item as the one that `at` starts. */
  indentedAt(at: number, text: string): string {
    return text.replaceAll('\n', `\n${this.marginAt(at) ?? ''}`);
  }

  placeAt(at: number): Place {
    const column = at - (at === 0 ? 0 : this.text.lastIndexOf('\n', at - 1) + 1) + 1;
    return this.placeInFile(countLines(this.text, 0, at) + 1, column);
  }

  warning(code: string, at: number, message: string, hint?: string): Diagnostic {
    return createDiagnostic('warning', code, message, this.includes.shown(this.file), this.placeAt(at), hint);
  }

  /** Moves a diagnostic about the present text to its line of the file. What was included is at its include. */
  relocate(diagnostic: Diagnostic): void {
    if (diagnostic.line === 0) return;
    const place = this.placeInFile(diagnostic.line, diagnostic.column);
    const isSameLine = diagnostic.excerptColumn !== undefined || place.excerpt === diagnostic.excerpt;
    Object.assign(diagnostic, isSameLine ? { line: place.line } : { ...place, column: 1 });
  }

  /** The line of the file that a line of the present text came from. */
  lineInFile(present: number): number {
    let line = present;
    for (const shifts of this.passes.toReversed()) {
      const shift = shifts.findLast(({ from }) => from <= line);
      if (shift === undefined) continue;
      const past = line - shift.from - shift.added;
      line = past > 0 ? shift.source + shift.removed + past : shift.source;
    }
    return line;
  }

  private placeInFile(present: number, column: number): Place {
    const line = this.lineInFile(present);
    this.lines ??= this.original.split('\n');
    const excerpt = this.lines[line - 1] ?? '';
    const place = { line: line + this.linesBefore, column };
    return excerpt.length > 200 ? place : { ...place, excerpt };
  }

  private marginAt(at: number): string | undefined {
    const before = this.text.slice(Math.max(0, at - 200), at);
    const margin = before.slice(before.lastIndexOf('\n') + 1);
    return /^[> \t]*$/.test(margin) ? margin : undefined;
  }

  private replaceAll(matches: Iterable<string[] & { index: number }>, replacer: Replacer): void {
    const { text } = this;
    const shifts: Shift[] = [];
    let result = '';
    let [copied, counted, line, gained] = [0, 0, 1, 0];
    for (const match of matches) {
      const replacement = replacer(match, match.index);
      if (replacement === match[0]) continue;
      const [added, removed] = [countLines(replacement), countLines(match[0])];
      if (added !== removed) {
        line += countLines(text, counted, match.index);
        counted = match.index;
        shifts.push({ from: line + gained, source: line, added, removed });
        gained += added - removed;
      }
      result += text.slice(copied, match.index) + replacement;
      copied = match.index + match[0].length;
    }
    if (copied === 0) return;
    this.text = result + text.slice(copied);
    this.knownProse = undefined;
    if (shifts.length > 0) this.passes.push(shifts);
  }
}
