// Finds the place in a source that a link in its output came from. Scanners keep no such record, as it would slow
// every build. So each likely place gets a mark, and the marked source is compiled: the link then shows its mark.
import { CompileError, type Place } from '../../core/diagnostic.ts';
import { Locator } from '../../core/locator.ts';
import { encodeUtf8 } from '../../core/utf8.ts';
import { decodePercents, readLinks } from './page-links.ts';

const MARK = /zqx(\d+)xqz/;
const LONGEST_PATH = 200;
/** Each search reads the whole source, so a page with very many broken links gets only so many. */
const MOST_SEARCHES = 100;

/** The last word of the link's file name, or else of its fragment: the part that every syntax writes as it is. */
function distinctivePart(link: string): string {
  const [file, fragment = ''] = decodePercents(link).split('#');
  const name = file.split('?')[0].replace(/(\/index)?\.html$/, '');
  const words = (name || fragment).match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.findLast((word) => word.length > 4) ?? words.at(-2) ?? words[0] ?? link;
}

function findOccurrences(source: string, parts: ReadonlySet<string>): Map<number, string> {
  const occurrences = new Map<number, string>();
  for (const { 0: word, index } of source.matchAll(/[\p{L}\p{N}]+/gu))
    if (parts.has(word)) occurrences.set(index, word);
  return occurrences;
}

function startOfPath(source: string, within: number): number {
  const before = source.slice(Math.max(0, within - LONGEST_PATH), within);
  return within - (/[\p{L}\p{N}_./#%-]*$/u.exec(before)?.[0].length ?? 0);
}

function markedLinks(
  source: string,
  offsets: number[],
  render: (source: Uint8Array) => Uint8Array | undefined,
): string[] {
  const marked = offsets.map((offset, i) => `zqx${i}xqz${source.slice(offset, offsets[i + 1])}`);
  try {
    const html = render(encodeUtf8(source.slice(0, offsets[0]) + marked.join('')));
    return html === undefined ? [] : readLinks(html).links;
  } catch (error) {
    if (error instanceof CompileError) return [];
    throw error;
  }
}

/** Returns a function that finds where a text first stands in `source`. */
function mentionFinder(source: string): (text: string) => number | undefined {
  const mentions = new Map<string, number | undefined>();
  let searches = 0;
  return (text) => {
    if (mentions.has(text)) return mentions.get(text);
    if (searches++ < MOST_SEARCHES) {
      const at = source.indexOf(text);
      mentions.set(text, at < 0 ? undefined : at);
    } else if (searches === MOST_SEARCHES + 1) {
      for (const { 0: word, index } of source.matchAll(/[^\s"'<>()[\]{}|]+/g))
        if (!mentions.has(word)) mentions.set(word, index);
    }
    return mentions.get(text);
  };
}

/** A place for each of `wanted`, which are indexes into `links`. A link that a template wrote has none. */
export function locateLinks(
  source: string,
  links: string[],
  wanted: number[],
  render: (source: Uint8Array) => Uint8Array | undefined,
): (Place | undefined)[] {
  const parts = wanted.map((index) => distinctivePart(links[index]));
  const occurrences = findOccurrences(source, new Set(parts));
  const offsets = [...occurrences.keys()];
  const marked = offsets.length > 0 ? markedLinks(source, offsets, render) : [];
  const firstOffsets = new Map([...occurrences].reverse().map(([offset, word]) => [word, offset]));
  const findMention = mentionFinder(source);
  const found = wanted.map((index, i): number | undefined => {
    const mark = marked.length === links.length ? MARK.exec(marked[index]) : undefined;
    if (mark) return startOfPath(source, offsets[Number(mark[1])]);
    // The marks changed the page's links, or missed this one. The first mention of it is the best guess left.
    const mention = findMention(links[index]) ?? findMention(decodePercents(links[index]));
    return mention ?? (mark === undefined ? firstOffsets.get(parts[i]) : undefined);
  });
  return placesOf(source, found);
}

function placesOf(source: string, offsets: (number | undefined)[]): (Place | undefined)[] {
  const bytes = encodeUtf8(source);
  const locator = new Locator();
  locator.attach(bytes, bytes.length);
  const places = new Map<number | undefined, Place>();
  let [offset, byteOffset] = [0, 0];
  for (const next of offsets.filter((at) => at !== undefined).sort((a, b) => a - b)) {
    byteOffset += Buffer.byteLength(source.slice(offset, next));
    offset = next;
    places.set(next, locator.placeAt(byteOffset));
  }
  return offsets.map((at) => places.get(at));
}
