// Finds the place in a source that a link in its output came from. Each likely place gets a mark, and the marked
// source is compiled: the link then shows its mark. A link that shows none gets no place, as a guess could be wrong.
import { CompileError, type Place } from '../../core/diagnostic.ts';
import { readHtml } from '../../core/html/read.ts';
import { decodePercents } from '../../core/html/values.ts';
import { decodeText } from '../../core/input/decode-text.ts';
import { Locator, placeInText } from '../../core/locator.ts';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8.ts';
import { Field, Found, Want } from '../../engine/html/kinds.ts';
import type { Job } from '../../sites/site.ts';
import type { JobRunner } from '../job-runner.ts';

const MARK = /zqx(\d+)xqz/;
const LONGEST_PATH = 200;
const LARGEST_PROBED = 16 << 20;

export interface Link {
  url: string;
  /** Where it starts in the page. */
  from: number;
}

export interface Origin {
  place: Place;
  /** The link as it stands in the source. */
  typed?: string;
}

/** The last word of the link's file name, or else of its fragment: the part that every syntax writes as it is. */
function distinctivePart(link: string): string {
  const [file, fragment = ''] = decodePercents(link).split('#');
  const name = file.split('?')[0].replace(/(\/index)?\.html$/, '');
  const words = (name || fragment).match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.findLast((word) => word.length > 4) ?? words.at(-2) ?? words[0] ?? link;
}

function urlRanges(html: Uint8Array): [number, number][] {
  const records = readHtml(html, Want.Urls);
  const ranges: [number, number][] = [];
  for (let at = 0; at < records.length; at += Field.Size)
    if (records[at] === Found.Url) ranges.push([records[at + Field.From], records[at + Field.To]]);
  return ranges;
}

function findOnlyMention(source: string, url: string): Origin | undefined {
  const at = source.indexOf(`"${url}"`);
  return at < 0 || source.includes(`"${url}"`, at + 1) ? undefined : { place: placeInText(source, at + 1) };
}

function probe(runner: JobRunner, job: Job, html: Uint8Array, links: Link[]): (Origin | undefined)[] {
  const source = decodeText(runner.read(job), undefined);
  const parts = new Set(links.map(({ url }) => distinctivePart(url)));
  const offsets = [...source.matchAll(/[\p{L}\p{N}]+/gu)].flatMap(({ 0: word, index }) =>
    parts.has(word) ? index : [],
  );
  const marked =
    source.slice(0, offsets[0]) + offsets.map((at, i) => `zqx${i}xqz${source.slice(at, offsets[i + 1])}`).join('');
  const page = runner.render(job, () => encodeUtf8(marked), true).content;
  const [before, after] = [urlRanges(html), page ? urlRanges(page) : []];
  if (page === undefined || before.length !== after.length) return links.map(({ url }) => findOnlyMention(source, url));
  const marks = new Map(before.map(([from], i) => [from, MARK.exec(decodeUtf8(page, ...after[i]))?.[1]]));
  const bytes = encodeUtf8(source);
  const locator = new Locator();
  locator.attach(bytes, bytes.length);
  return links.map(({ from }) => {
    const within = offsets[Number(marks.get(from))];
    if (within === undefined) return undefined;
    const start =
      within -
      (/[\p{L}\p{N}_./#%-]*$/u.exec(source.slice(Math.max(0, within - LONGEST_PATH), within))?.[0].length ?? 0);
    return { place: locator.placeAt(Buffer.byteLength(source.slice(0, start))) };
  });
}

/** An origin for each of `links` that has one. A link that a template wrote has none. */
export function locateLinks(runner: JobRunner, job: Job, html: Uint8Array, links: Link[]): (Origin | undefined)[] {
  if (job.copy) {
    const locator = new Locator();
    locator.attach(html, html.length);
    return links.map(({ from }) => ({ place: locator.placeAt(from) }));
  }
  try {
    return html.length > LARGEST_PROBED ? [] : probe(runner, job, html, links);
  } catch (error) {
    // A generated page may have no source to read.
    if (error instanceof CompileError) return [];
    throw error;
  }
}
