// Words the broken links of one page, each at the places in the sources that it came from.
import { CompileError, createDiagnostic, type Diagnostic, type Place } from '../../core/diagnostic.ts';
import { howToRaise } from '../../core/limits.ts';
import { Locator } from '../../core/locator.ts';
import { remember } from '../../core/remember.ts';
import { Byte } from '../../engine/bytes.ts';
import { LinkTracer, type Trace, type TracedLink } from '../../sites/link-tracer.ts';
import type { Job } from '../../sites/site.ts';
import type { JobRunner } from '../job-runner.ts';
import { SourceLinks } from './locate.ts';
import type { LinkFault } from './targets.ts';

const LONGEST_QUOTE = 300;

interface Broken {
  fault: LinkFault;
  /** Where it stands in the page, in order. */
  offsets: number[];
}

/** By the URL as it stands in the page. */
export type BrokenLinks = Map<string, Broken>;

export interface Findings {
  broken: BrokenLinks;
  /** The page, if it is a copy, and so its own source. */
  copy: Uint8Array | undefined;
}

export interface Reporting {
  runner: JobRunner;
  severity: Diagnostic['severity'];
  /** How many broken links one page reports. */
  most: number;
  encoding: string | undefined;
}

interface Sighting {
  url: string;
  typed: string;
  file?: string;
  place?: Place;
}

function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function inCopy(html: Uint8Array, broken: BrokenLinks): Sighting[] {
  // A lone carriage return ends a line of HTML. The bytes are the check's own.
  for (let at = html.indexOf(Byte.Return); at >= 0; at = html.indexOf(Byte.Return, at + 1))
    if (html[at + 1] !== Byte.Newline) html[at] = Byte.Newline;
  const locator = new Locator();
  locator.attach(html, html.length);
  return [...broken]
    .flatMap(([url, { offsets }]) => offsets.map((offset) => ({ url, offset })))
    .sort((a, b) => a.offset - b.offset)
    .map(({ url, offset }) => {
      const place = locator.placeAt(offset);
      return { url, typed: url, place: { ...place, excerpt: place.excerpt?.replace(/\r$/, '') } };
    });
}

/** For a page that this build skipped, or whose trace was too large to keep. */
function traceNow(runner: JobRunner, job: Job, wanted: ((url: string) => boolean) | undefined): Trace | undefined {
  const tracer = new LinkTracer(wanted);
  try {
    runner.render(job, () => runner.read(job), tracer);
    return tracer.finish();
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

function tracedLinks(runner: JobRunner, job: Job, kept: Trace | undefined, broken: BrokenLinks): TracedLink[] {
  let trace = kept ?? traceNow(runner, job, undefined);
  if (trace?.isPartial) trace = traceNow(runner, job, (url) => broken.has(url));
  const links: TracedLink[] = JSON.parse(trace?.json ?? '[]');
  return links.filter(({ url }) => broken.has(url));
}

function byPlace(a: Place, b: Place): number {
  return a.line - b.line || a.column - b.column;
}

function inSources(
  { runner, most, encoding }: Reporting,
  job: Job,
  trace: Trace | undefined,
  broken: BrokenLinks,
): Sighting[] {
  const sources = new Map<string, SourceLinks>();
  const sourceAt = (file: string): SourceLinks => remember(sources, file, () => new SourceLinks(file, encoding));
  const links = tracedLinks(runner, job, trace, broken);
  // All uses of a Markdown reference lead to its one definition.
  const marked = new Map(links.filter(({ line }) => line > 0).map((link) => [JSON.stringify(link), link]));
  const placed: Required<Sighting>[] = [];
  for (const link of [...marked.values()].sort(byPlace).slice(0, most + 1)) {
    const file = runner.sourceOf(link.file ?? job.source);
    const origin = sourceAt(file).originOf(link);
    if (origin !== undefined) placed.push({ url: link.url, file, ...origin });
  }
  const urls = new Set(placed.map(({ url }) => url));
  const file = runner.sourceOf(job.source);
  const unmarked = links.filter(({ line, url }) => line === 0 && !urls.has(url));
  for (const [url, origins] of unmarked.length > 0 ? sourceAt(file).originsOfUnmarked(unmarked) : []) {
    for (const origin of origins) placed.push({ url, file, ...origin });
    urls.add(url);
  }
  const unplaced = [...broken.keys()].filter((url) => !urls.has(url)).map((url) => ({ url, typed: url }));
  return [...placed.sort((a, b) => byPlace(a.place, b.place)), ...unplaced];
}

export function reportPage(
  reporting: Reporting,
  job: Job,
  trace: Trace | undefined,
  { broken, copy }: Findings,
): Diagnostic[] {
  const { runner, severity, most } = reporting;
  const source = runner.sourceOf(job.source);
  const sightings = copy ? inCopy(copy, broken) : inSources(reporting, job, trace, broken);
  const causes = new Map<string, ReturnType<LinkFault['explain']>>();
  const diagnostics = sightings.slice(0, most).map(({ url, typed, file = source, place }) => {
    const { code, explain } = (broken.get(url) as Broken).fault;
    const { reason, hint } = remember(causes, url, explain);
    const advice = hint ?? (place ? undefined : 'if the link is not in this file, look in its template or layout');
    return createDiagnostic(severity, code, `broken link "${shorten(typed)}": ${shorten(reason)}`, file, place, advice);
  });
  if (sightings.length <= most) return diagnostics;
  const notice = `broken links after the first ${most} are not reported (the warnings limit)`;
  return [
    ...diagnostics,
    createDiagnostic('warning', 'limit-warnings', notice, source, undefined, howToRaise('warnings')),
  ];
}
