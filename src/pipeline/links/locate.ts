// Turns the lines and columns of traced links into the places of diagnostics, and finds how each was typed.
import { CompileError, type Place } from '../../core/diagnostic.ts';
import { readHtml } from '../../core/html/read.ts';
import { decodeEntities, decodePercents, writtenValue } from '../../core/html/values.ts';
import { Input } from '../../core/input/input.ts';
import { Locator, placeWithExcerpt } from '../../core/locator.ts';
import { remember } from '../../core/remember.ts';
import { dialectOf } from '../../dialects/names.ts';
import { definitionFor } from '../../dialects/registry.ts';
import { Byte, isContinuation } from '../../engine/bytes.ts';
import { Field, Want } from '../../engine/html/kinds.ts';
import { countCodePoints } from '../../engine/utf8.ts';
import type { TracedLink } from '../../sites/link-tracer.ts';
import { readBytes } from '../../system/files.ts';

/** How many bytes after its column a link's text is looked for. */
const REACH = 4096;

export interface Origin {
  place: Place;
  typed: string;
}

function decode(bytes: Uint8Array, encoding: string | undefined, returnEndsLine: boolean): Buffer | undefined {
  const input = new Input();
  input.start(encoding, returnEndsLine);
  input.append(bytes, true);
  return input.fault ? undefined : Buffer.from(input.bytes.buffer, input.bytes.byteOffset, input.length);
}

/** The file as its scanner saw it. One that needs no change is not copied, as it may be huge. */
function readAsScanned(file: string, encoding: string | undefined): Buffer | undefined {
  const bytes = readBytes(file) as Buffer;
  const { isUtf8 } = process.getBuiltinModule('node:buffer');
  if (!bytes.includes(Byte.Return) && bytes[0] !== 0xef && isUtf8(bytes)) return bytes;
  const dialect = dialectOf(file);
  const returnEndsLine = dialect !== undefined && definitionFor({ dialect }).returnEndsLine === true;
  return decode(bytes, undefined, returnEndsLine) ?? decode(bytes, encoding, returnEndsLine);
}

/** The spelling that stands first after `from` on its line. Of two at one place, the one that is listed first. */
function findSpelling(source: Buffer, from: number, spellings: string[]): { at: number; typed: string } | undefined {
  const near = source.subarray(from, from + REACH + spellings[0].length);
  const rest = near.subarray(0, near.includes(Byte.Newline) ? near.indexOf(Byte.Newline) : undefined);
  return spellings
    .map((typed) => ({ typed, at: from + rest.indexOf(typed) }))
    .filter(({ at }) => at >= from)
    .sort((a, b) => a.at - b.at)[0];
}

/** A cursor that moves forward through a source, so that its links, asked for in order, take linear time. */
export class SourceLinks {
  private readonly source: Buffer | undefined;
  private at = 0;
  private lineStart = 0;
  private line = 1;
  private column = 1;

  constructor(file: string, encoding: string | undefined) {
    try {
      this.source = readAsScanned(file, encoding);
    } catch (error) {
      // A generated page has no source to read.
      if (!(error instanceof CompileError)) throw error;
    }
  }

  /** Nothing if the source does not bear the place out. */
  originOf({ url, was = url, line, column, isRaw, isMoved }: TracedLink): Origin | undefined {
    const { source } = this;
    if (source === undefined) return undefined;
    const decoded = decodeEntities(was);
    const plain = decodePercents(decoded);
    // A wikilink and its like name a page without its extension.
    const spellings = isRaw ? [was] : [was, decoded, plain, plain.replace(/(?<=.)\.html(?=#|$)/, '')];
    const isThere = this.moveTo(source, line, column);
    const found = isThere ? findSpelling(source, this.at, spellings) : undefined;
    const originAt = (at: number, columnThere: number, typed: string): Origin => ({
      place: placeWithExcerpt(source, source.length, at, line, columnThere),
      typed,
    });
    if (found !== undefined && (isRaw || isMoved))
      return originAt(found.at, column + countCodePoints(source, this.at, found.at), found.typed);
    if (!isMoved) return isThere && !isRaw ? originAt(this.at, column, found?.typed ?? plain) : undefined;
    if (this.line !== line) return undefined;
    // It has moved along its line, or that is the line which includes it.
    const { at, typed } = findSpelling(source, this.lineStart, spellings) ?? { at: this.lineStart, typed: plain };
    return originAt(at, 1 + countCodePoints(source, this.lineStart, at), typed);
  }

  /**
   * For links in raw HTML that no mark points to. The source is read as HTML, and a URL's places are trusted only if it
   * stands there exactly as often as in the document's output, so that none is a mention in code or a comment.
   */
  originsOfUnmarked(links: TracedLink[]): Map<string, Origin[]> {
    const { source } = this;
    const origins = new Map<string, Origin[]>();
    if (source === undefined || links.length === 0) return origins;
    const byTyped = new Map<string, { url: string; count: number; offsets: number[] }>();
    for (const { url, was = url } of links) remember(byTyped, was, () => ({ url, count: 0, offsets: [] })).count++;
    const records = readHtml(source, Want.Urls);
    const locator = new Locator();
    locator.attach(source, source.length);
    const places = new Map<number, Place>();
    for (let at = 0; at < records.length; at += Field.Size) {
      const from = records[at + Field.From];
      const found = byTyped.get(writtenValue(source, from, records[at + Field.To]));
      if (found !== undefined && found.offsets.push(from) <= found.count) places.set(from, locator.placeAt(from));
    }
    for (const [typed, { url, count, offsets }] of byTyped) {
      if (offsets.length === count)
        origins.set(
          url,
          offsets.map((from) => ({ place: places.get(from) as Place, typed })),
        );
    }
    return origins;
  }

  private moveTo(source: Buffer, line: number, column: number): boolean {
    for (; this.line < line; this.line++, this.column = 1) {
      const lineEnd = source.indexOf(Byte.Newline, this.at);
      if (lineEnd < 0) return false;
      this.at = this.lineStart = lineEnd + 1;
    }
    for (; this.column < column; this.column++) {
      if (this.at >= source.length || source[this.at] === Byte.Newline) return false;
      do this.at++;
      while (isContinuation(source[this.at]));
    }
    return true;
  }
}
