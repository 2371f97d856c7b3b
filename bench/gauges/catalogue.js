// What the standard run measures. Each entry has a name for --only, and `load` makes its inputs and its gauges.
import { SITE_COMMANDS } from '../../corpus/generate/index.js';
import { UsageError } from '../support/errors.js';
import { sizeOf } from '../support/paths.js';
import { runProbe } from '../support/probe.js';
import { KB, MB } from '../support/units.js';
import { generateWorkload } from '../workloads/documents.js';
import { generateSiteWorkload, timeCopy } from '../workloads/sites.js';
import { findDocuments, isToolProject, userDocumentWorkload, userSiteWorkload } from '../workloads/user-corpus.js';
import { DOCUMENT_MS, FULL_SIZES, firstCallBudget, SITE_MS, siteBudget, warmBudget } from './budgets.js';
import { Gauge } from './gauge.js';

const QUICK_SIZES = { coldBytes: 10 * KB, warmBytes: 50 * KB, pages: 20 };
/** Allocation is watched over few enough bytes that the results alone, which are kept, bring on no collection. */
const FULL_EFFORT = { rounds: 3, roundMs: 50, warmUpMs: 150, watchedBytes: 10 * MB };
const QUICK_EFFORT = { rounds: 1, roundMs: 10, warmUpMs: 10, watchedBytes: 250 * KB };

function documentGauges(workload, { subject: { library }, quick, corpus }) {
  const { dialect, cold, warm, samples } = workload;
  const [coldBytes, warmBytes] = [sizeOf([cold]), sizeOf(warm)];
  const warmJob = { library, dialect, files: warm, samples, effort: quick ? QUICK_EFFORT : FULL_EFFORT };
  return [
    new Gauge({
      name: dialect,
      kind: 'first-call',
      workload,
      bytes: coldBytes,
      budget: () => (corpus ? firstCallBudget(coldBytes) : DOCUMENT_MS),
      measure: () => runProbe('first-call', { library, dialect, file: cold }),
    }),
    new Gauge({
      name: dialect,
      kind: 'warm',
      workload,
      bytes: warmBytes,
      budget: () => (corpus ? warmBudget(warmBytes, warm.length) : DOCUMENT_MS),
      measure: () => runProbe('warm', warmJob, { nodeFlags: ['--expose-gc'] }),
    }),
  ];
}

function siteGauge(name, site, { corpus }) {
  return new Gauge({
    name,
    kind: 'build',
    workload: site,
    bytes: site.bytes,
    budget: () => (corpus ? siteBudget(site.bytes, site.pages) : SITE_MS),
    measure: async () => ({ ms: (await site.build()).ms, calibrationMs: (await timeCopy(site.folder)).ms }),
  });
}

function ownCatalogue({ DIALECTS, dialectOf }, settings) {
  const sizes = settings.quick ? QUICK_SIZES : FULL_SIZES;
  const documents = DIALECTS.map((dialect) => ({
    name: dialect,
    group: 'documents',
    load: async () => documentGauges(await generateWorkload(dialect, sizes, dialectOf), settings),
  }));
  const sites = Object.keys(SITE_COMMANDS).map((kind) => {
    const name = `${kind}-site`;
    const load = async () => [
      siteGauge(name, await generateSiteWorkload(kind, sizes.pages, settings.subject), settings),
    ];
    return { name, group: 'sites', load };
  });
  return [...documents, ...sites];
}

function userCatalogue({ dialectOf }, settings) {
  const { corpus, subject } = settings;
  const found = findDocuments(corpus, dialectOf);
  if (found.size === 0 && !isToolProject(corpus)) throw new UsageError(`${corpus} holds no document of any dialect`);
  const documents = [...found].map(([dialect, files]) => ({
    name: dialect,
    group: 'documents',
    load: () => documentGauges(userDocumentWorkload(dialect, files), settings),
  }));
  const load = () => [siteGauge('site', userSiteWorkload(corpus, [...found.values()].flat(), subject), settings)];
  return [...documents, { name: 'site', group: 'sites', load }];
}

export async function loadCatalogue(settings) {
  const millrace = await import(settings.subject.library);
  return settings.corpus ? userCatalogue(millrace, settings) : ownCatalogue(millrace, settings);
}
