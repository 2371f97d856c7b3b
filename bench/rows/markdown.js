// Markdown in the library: beside the native peer, cold and warm, and with each optional feature on.
import { hasNativePeer, hasPeer, NATIVE_PEER } from '../peers/install.js';
import {
  attempt,
  BenchError,
  figure,
  freshFile,
  inTurns,
  KB,
  medians,
  megabytesPerSecond,
  printTable,
  runProbe,
  sampleCold,
  size,
  sizeOf,
  whole,
} from '../shared.js';
import { printAbsent } from '../support/features.js';
import { probe } from '../support/paths.js';
import { TARGETS } from '../targets.js';
import { describePages, markdownSets, pageTexts } from '../workloads/markdown-sets.js';

const NATIVE_LIBRARY = new URL('../peers/native.js', import.meta.url).href;
const EXPOSE_GC = { nodeFlags: ['--expose-gc'] };
const LIVE_GROWTH = 4;
/** A live compiler that is not linear could otherwise run for many minutes. */
const FEATURE_TIMEOUT_MS = 60_000;

function rowsOf(work, files, timings) {
  const bytes = sizeOf(files);
  return Object.entries(timings)
    .filter(([, ms]) => ms !== undefined)
    .map(([By, ms]) => ({
      Work: work,
      By,
      Input: size(bytes),
      ms: figure(ms),
      'MB/s': whole(megabytesPerSecond(bytes, ms)),
    }));
}

async function measureFirstPass(settings) {
  const { subject, before, runs, sizes, scorecard } = settings;
  const files = pageTexts(settings, sizes.pages).map((text) => freshFile('page.md', text));
  const bytes = sizeOf(files);
  const samplerOf = (library) => async () => {
    const sample = await sampleCold({ library, dialect: 'gfm', files, asText: true });
    if (sample.outputLength < bytes / 4) throw new BenchError(`${size(bytes)} gave only ${size(sample.outputLength)}`);
    return sample;
  };
  const samplers = {
    ours: samplerOf(subject.library),
    old: before && samplerOf(before.library),
    peer: hasNativePeer(settings) ? samplerOf(NATIVE_LIBRARY) : undefined,
  };
  const taken = await inTurns(runs, samplers, 'first-pass');
  const [ours, old, peer] = Object.keys(samplers).map((name) => medians(taken[name]).ms);
  scorecard.add(
    `Import and the first ${size(bytes)}: speed over the native peer's`,
    TARGETS.coldLead,
    peer / ours,
    peer / old,
  );
  return rowsOf(`${describePages(settings)}, cold, with the import`, files, {
    millrace: ours,
    before: old,
    [NATIVE_PEER]: peer,
  });
}

async function measureStrings(settings) {
  const { subject, before, effort, scorecard } = settings;
  const peers = hasNativePeer(settings) ? [NATIVE_PEER] : [];
  const rows = [];
  for (const { title, load } of markdownSets(settings)) {
    const job = { library: subject.library, before: before?.library, peers, files: load(), effort };
    const { string, before: old, [NATIVE_PEER]: peer } = medians(await runProbe(probe('peers.js'), job, EXPOSE_GC));
    scorecard.add(`${title}, warm strings: speed over the native peer's`, TARGETS.warmLead, peer / string, peer / old);
    rows.push(...rowsOf(`${title}, warm`, job.files, { millrace: string, before: old, [NATIVE_PEER]: peer }));
  }
  return rows;
}

/** Resolves to each task's median, or to nothing if the build lacks the feature. */
async function raceFeature(feature, needs, files, { subject, effort }) {
  const job = { library: subject.library, feature, files, effort };
  const rounds = await runProbe(probe('features.js'), job, { ...EXPOSE_GC, timeoutMs: FEATURE_TIMEOUT_MS });
  if (rounds === null) printAbsent(feature, needs);
  return medians(rounds ?? undefined);
}

async function measureExtensions(settings) {
  const files = markdownSets(settings)[0].load();
  const { on, off } = await raceFeature('extensions', '`extensions` option', files, settings);
  settings.scorecard.add('Every extension on: speed over that with none', TARGETS.extensions, off / on);
  return rowsOf('Extensions', files, { 'all on': on, none: off });
}

async function measureHooks(settings) {
  if (!hasPeer('markdown-it', settings)) return [];
  const files = markdownSets(settings)[0].load();
  const { ours, peer } = await raceFeature('hooks', '`render` option', files, settings);
  settings.scorecard.add("`link` and `code` hooks: speed over markdown-it's", TARGETS.hooks, peer / ours);
  return rowsOf('`link` and `code` hooks', files, { millrace: ours, 'markdown-it': peer });
}

async function measureLive(settings) {
  const { scorecard, sizes } = settings;
  const joined = pageTexts(settings, Math.ceil(sizes.coldBytes / (10 * KB))).join('\n\n');
  const text = `${joined.slice(0, sizes.coldBytes).toWellFormed()}\n\n`;
  const files = [text, text.repeat(LIVE_GROWTH)].map((content) => freshFile('answer.md', content));
  const { whole: atOnce, live, longer } = await raceFeature('live', 'live compiler', files, settings);
  scorecard.add('Live, in 20-character pieces: time over one compile', TARGETS.live, live / atOnce);
  scorecard.add(
    `Live, ${LIVE_GROWTH} times as long: growth in the time of a byte`,
    TARGETS.linear,
    longer / live / LIVE_GROWTH,
  );
  return [
    ...rowsOf('An answer', [files[0]], { 'one compile': atOnce, 'the live compiler': live }),
    ...rowsOf('A longer answer', [files[1]], { 'the live compiler': longer }),
  ];
}

export const MARKDOWN_ROWS = [
  { name: 'first-pass', measure: measureFirstPass },
  { name: 'strings', measure: measureStrings },
  { name: 'extensions', measure: measureExtensions },
  { name: 'hooks', measure: measureHooks },
  { name: 'live', measure: measureLive },
].map((row) => ({ ...row, group: 'markdown' }));

export async function measureMarkdown(entries, settings) {
  const rows = [];
  for (const { name, measure } of entries) rows.push(...((await attempt(name, () => measure(settings))) ?? []));
  printTable('Markdown, string to string', rows);
}
