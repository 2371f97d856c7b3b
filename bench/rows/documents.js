// Each dialect: cold in fresh processes, in turns with the copy, and then warm on prose and on dense documents.
import {
  attempt,
  DOCUMENT_MS,
  figure,
  freshPath,
  inTurns,
  MB,
  medians,
  megabytesPerSecond,
  printTable,
  runProbe,
  sampleCold,
  sampleWarm,
  size,
  sizeOf,
  slownessOf,
  timeCopy,
  times,
  whole,
} from '../shared.js';
import { probe } from '../support/paths.js';
import { TARGETS } from '../targets.js';
import { generatedDocument, writtenDocuments } from '../workloads/documents.js';
import { generatedSite } from '../workloads/sites.js';

/** Few enough that the results alone, which are kept, bring on no collection. */
const WATCHED_PASSES = 10;

/** The copy of a site takes its turn too, as it is what tells a slow host. */
async function measureCold(dialects, { subject, before, sizes, runs, isGateOnly }) {
  const { folder } = await generatedSite('markdown', sizes.pages);
  const samplers = { copy: () => timeCopy(folder, freshPath('copy')) };
  const bytes = {};
  for (const dialect of dialects) {
    const files = [await generatedDocument(dialect, sizes.coldBytes)];
    const samplerOf =
      ({ library }) =>
      () =>
        sampleCold({ library, dialect, files });
    bytes[dialect] = sizeOf(files);
    samplers[`${dialect}/cold`] = samplerOf(subject);
    samplers[`${dialect}/before`] = before && !isGateOnly ? samplerOf(before) : undefined;
  }
  const taken = await inTurns(runs, samplers);
  return { taken, bytes, slowness: slownessOf(taken.copy) };
}

function warmSamples(name, dialect, files, { subject, before, effort, isGateOnly }) {
  const job = { library: subject.library, before: isGateOnly ? undefined : before?.library, dialect, files, effort };
  return attempt(`${dialect}/${name}`, () => sampleWarm(job));
}

/** The figures that only the tables show. */
async function measureDetails(dialect, prose, settings) {
  const written = writtenDocuments(dialect, settings.dialectOf);
  const { ms, beforeMs } = medians(await warmSamples('dense', dialect, written, settings));
  const job = { library: settings.subject.library, dialect, file: prose[0], passes: WATCHED_PASSES };
  return {
    dense: megabytesPerSecond(sizeOf(written), ms),
    denseBefore: megabytesPerSecond(sizeOf(written), beforeMs),
    ...(await attempt(dialect, () => runProbe(probe('allocation.js'), job, { nodeFlags: ['--expose-gc'] }))),
  };
}

export async function measureDocuments(dialects, settings) {
  const { sizes, isGateOnly, scorecard } = settings;
  const { taken, bytes, slowness } = await measureCold(dialects, settings);
  const timings = [];
  const rows = [];
  const timingOf = (dialect, kind, bytes, samples) =>
    samples ? [{ id: `${dialect}/${kind}`, kind, bytes, samples, budgetMs: DOCUMENT_MS, slowness }] : [];
  for (const dialect of dialects) {
    const [cold, coldBefore] = ['cold', 'before'].map((name) => medians(taken[`${dialect}/${name}`]));
    scorecard.add(`${dialect}: import and first call`, TARGETS.coldTime, cold.ms, coldBefore.ms);
  }
  for (const dialect of dialects) {
    const prose = [await generatedDocument(dialect, sizes.warmBytes)];
    const [coldSamples, samples] = [taken[`${dialect}/cold`], await warmSamples('warm', dialect, prose, settings)];
    timings.push(
      ...timingOf(dialect, 'cold', bytes[dialect], coldSamples),
      ...timingOf(dialect, 'warm', sizeOf(prose), samples),
    );
    if (isGateOnly || samples === undefined) continue;
    const [cold, warm, details] = [
      medians(coldSamples),
      medians(samples),
      await measureDetails(dialect, prose, settings),
    ];
    const speed = megabytesPerSecond(sizeOf(prose), warm.ms);
    scorecard.add(`${dialect}: warm, on prose`, TARGETS.prose, speed, megabytesPerSecond(sizeOf(prose), warm.beforeMs));
    scorecard.add(`${dialect}: warm, on dense documents`, TARGETS.dense, details.dense, details.denseBefore);
    rows.push({
      Dialect: dialect,
      'Cold ms': figure(cold.ms),
      'First call alone': figure(cold.callMs),
      'Prose MB/s': whole(speed),
      'To loop': times(warm.calibrationMs / warm.ms),
      'Dense MB/s': whole(details.dense),
      'Warm ms': figure(warm.ms),
      'Results kept, ms': figure(details.keptMs),
      'Allocated per MB': size(details.perByte * MB),
      GCs: details.collections,
    });
  }
  printTable(`Documents: cold on ${size(sizes.coldBytes)}, and warm on ${size(sizes.warmBytes)}`, rows);
  return timings;
}
