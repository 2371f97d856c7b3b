// Finds a document's front matter and reads its values. It keeps nothing between calls: while it cannot tell, it asks
// for more bytes, and starts again from the first.
//
//   ---                +++
//   title: Weirs       title = "Weirs"
//   ---                +++
import { DATA_LIMITS, DataFault, overLimit } from '../../core/data/data.ts';
import { readToml, readYaml } from '../../core/data/read.ts';
import type { Doc } from '../../core/doc.ts';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8.ts';
import { UNSETTLED } from '../../engine/scanner.ts';
import { type Block, OR_A_RULE, TomlBlock, YamlBlock } from './front-matter-lines.ts';

const CODE = 'markdown-front-matter';
const NO_FRONT_MATTER = 0;
const NEWLINE = 0x0a;

/** A block that is still open after this many bytes is Markdown, so that a stream never waits longer. */
const MOST_HELD = 8 * 2 ** 20;
/** Only this much of a line is decoded, as its start tells what it is. */
const MOST_LINE_BYTES = DATA_LIMITS.bytes;
/** `--`, `----`, an indented fence, one that names its language, or the dash that an editor made of one. */
const NEARLY_A_FENCE = /^\s*(?:[-\u2013\u2014]{2,}|[\u2013\u2014]|\+{2,}|\.\.|\u2026)(?: ?(?:ya?ml|toml|json))?$/;
/** Nobody types this many by mistake. */
const LONG_RULE = '------';

/** The lines at the start of a document, each without the blanks at its end. */
class Lines {
  /** Where the line that was last read starts, and where the next does. */
  from = 0;
  to = 0;
  private readonly src: Uint8Array;
  private readonly end: number;
  private readonly last: boolean;

  constructor(src: Uint8Array, end: number, last: boolean) {
    this.src = src;
    this.end = end;
    this.last = last;
  }

  /** After `next` gave no line: whether more input could bring one. */
  get mayGoOn(): boolean {
    return !this.last && this.to < MOST_HELD;
  }

  next(): string | undefined {
    const { src, end, to: from } = this;
    if (from >= end || from >= MOST_HELD) return undefined;
    let to = from;
    while (to < end && src[to] !== NEWLINE) to++;
    this.from = from;
    this.to = Math.min(to + 1, end);
    return this.text(from, Math.min(to, from + MOST_LINE_BYTES)).trimEnd();
  }

  text(from: number, to: number): string {
    return decodeUtf8(this.src, from, to);
  }

  /** Where the line starts that is `count` lines after the one at `from`. */
  skip(from: number, count: number): number {
    let at = from;
    for (let i = 0; i < count; i++) at = this.src.indexOf(NEWLINE, at) + 1;
    return at;
  }
}

/** Reads the front matter, if the document starts with any, and returns where the Markdown begins, or UNSETTLED. */
export function readFrontMatter(doc: Doc, src: Uint8Array, end: number, last: boolean): number {
  if (doc.options.frontMatter === false || !mayOpen(src, end)) return NO_FRONT_MATTER;
  const lines = new Lines(src, end, last);
  let opener = lines.next();
  while (opener === '') opener = lines.next();
  if (opener === undefined) return lines.mayGoOn ? UNSETTLED : NO_FRONT_MATTER;
  if (opener === '---' || opener === '+++') return readFenced(doc, lines, opener);
  if (opener[0] === '{') return warnOfJson(doc, lines, opener);
  return NEARLY_A_FENCE.test(opener) && !opener.includes(LONG_RULE)
    ? warnOfOpener(doc, lines, opener)
    : NO_FRONT_MATTER;
}

/** Spares most documents the decoding of a line. */
function mayOpen(src: Uint8Array, end: number): boolean {
  let at = 0;
  while (at < end && src[at] <= 0x20) at++;
  return at === end || '-+{'.includes(String.fromCharCode(src[at]));
}

function readFenced(doc: Doc, lines: Lines, fence: string): number {
  const { from: openerAt, to: from } = lines;
  const block: Block = fence === '---' ? new YamlBlock() : new TomlBlock();
  const giveUp = (at: number, reason: string, hint: string): number => {
    if (block.beganAsData)
      doc.warn(CODE, at, `this began like front matter, but is shown as Markdown: ${reason}`, hint);
    return NO_FRONT_MATTER;
  };
  const closeIt = `close the front matter with a line of exactly "${fence}"`;
  let line = lines.next();
  for (; line !== undefined; line = lines.next()) {
    if ((line === fence && !block.isInText) || (line === '...' && fence === '---' && block.beganAsData)) break;
    if (block.accepts(line)) continue;
    if (NEARLY_A_FENCE.test(line)) return giveUp(lines.from, 'this line does not close it', closeIt);
    const otherwise = fence === '---' ? `, or indent a line that continues a value; ${OR_A_RULE}` : '';
    return giveUp(lines.from, 'this line is not an entry', `${closeIt} above the text${otherwise}`);
  }
  if (line === undefined) {
    if (lines.mayGoOn) return UNSETTLED;
    const within = lines.to < MOST_HELD ? '' : ` within the limit of ${MOST_HELD} bytes`;
    return giveUp(openerAt, `it is not closed${within}`, block.isInText ? 'close the triple quote' : closeIt);
  }
  const to = lines.from;
  let bodyFrom = lines.to;
  if (line === '...') {
    // Some close the YAML and then the front matter.
    const after = lines.next();
    if (after === undefined && lines.mayGoOn) return UNSETTLED;
    if (after === fence) bodyFrom = lines.to;
  }
  // After empty lines, only entries make it front matter.
  if (openerAt > 0 && !block.beganAsData) return NO_FRONT_MATTER;
  const { isData, doubt } = block.verdict();
  if (doubt !== undefined) {
    const reading = isData ? 'read as front matter, and left out of the page' : 'shown as Markdown';
    doc.warn(CODE, lines.skip(from, doubt.line), `${doubt.reason}; its block is ${reading}`, doubt.hint);
  }
  if (!isData) return NO_FRONT_MATTER;
  doc.frontMatter = lines.text(from, to);
  if (doc.wantsMeta) readValues(doc, doc.frontMatter, from, to, fence === '---' ? 'YAML' : 'TOML');
  return bodyFrom;
}

/** A fault is only a warning, so that the HTML is the same whether or not anybody asked for the values. */
function readValues(doc: Doc, text: string, from: number, to: number, language: 'YAML' | 'TOML'): void {
  try {
    if (to - from > DATA_LIMITS.bytes) throw overLimit('bytes', 0);
    const { values, typed } = language === 'YAML' ? readYaml(text) : readToml(text);
    doc.meta = values;
    doc.typedMeta = typed;
  } catch (error) {
    if (!(error instanceof DataFault)) throw error;
    const at = from + encodeUtf8(text.slice(0, Math.min(error.index, text.length - 1))).length;
    doc.warn(CODE, at, `the front matter was ignored, as its ${language} cannot be read. ${error.message}`, error.hint);
  }
}

/** Entries between two lines of which the first is not quite a fence. */
function warnOfOpener(doc: Doc, lines: Lines, opener: string): number {
  const openerAt = lines.from;
  const isToml = /\+|toml/.test(opener);
  const block: Block = isToml ? new TomlBlock() : new YamlBlock();
  let line = lines.next();
  while (line !== undefined && !NEARLY_A_FENCE.test(line) && block.accepts(line)) line = lines.next();
  if (line === undefined) return lines.mayGoOn ? UNSETTLED : NO_FRONT_MATTER;
  if (block.beganAsData && NEARLY_A_FENCE.test(line)) {
    const hint = `open and close front matter with lines of exactly "${isToml ? '+++' : '---'}", not indented`;
    doc.warn(
      CODE,
      openerAt,
      'this looks like front matter, but is shown as Markdown: this line does not open it',
      hint,
    );
  }
  return NO_FRONT_MATTER;
}

/** Hugo takes a bare JSON object for front matter. It stays in the page here, as it may be what the page is about. */
function warnOfJson(doc: Doc, lines: Lines, opener: string): number {
  const { from } = lines;
  if (!/^\{\s*(?:"|$)/.test(opener)) return NO_FRONT_MATTER;
  const isInside = (line: string): boolean => line[0] !== '}' && /^(?:[\s"\]]|$)/.test(line);
  if (!opener.endsWith('}')) {
    let line = lines.next();
    while (line !== undefined && isInside(line) && lines.to - from <= DATA_LIMITS.bytes) line = lines.next();
    if (line === undefined && lines.mayGoOn) return UNSETTLED;
  }
  if (lines.to - from <= DATA_LIMITS.bytes && isJson(lines.text(from, lines.to))) {
    const hint = 'to make it front matter, put a line of "---" above it and another below';
    doc.warn(CODE, from, 'this JSON object looks like front matter, but is shown as Markdown', hint);
  }
  return NO_FRONT_MATTER;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
