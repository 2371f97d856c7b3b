// Each kind of site, as a whole process, in turns with the copy and with what else it is compared to.
import path from 'node:path';
import { SITE_COMMANDS } from '../../corpus/generate/index.js';
import { hasNativePeer } from '../peers/install.js';
import {
  attempt,
  freshPath,
  medians,
  printTable,
  runProcess,
  SITE_MS,
  sampleBuild,
  size,
  slownessOf,
  timeCopy,
  times,
  whole,
} from '../shared.js';
import { hasFlag, printAbsent } from '../support/features.js';
import { ROOT } from '../support/paths.js';
import { TARGETS } from '../targets.js';
import { pageTexts } from '../workloads/markdown-sets.js';
import { generatedSite, siteOf, verifyPages } from '../workloads/sites.js';

const NATIVE_LOOP = path.join(ROOT, 'bench', 'peers', 'native-loop.cjs');
const MARKDOWN = { toCopy: TARGETS.markdownToCopy, hasLoop: true };
const DOCS = { toCopy: TARGETS.docsToCopy, flag: '--docs' };
const BY_KIND = { markdown: MARKDOWN, campfire: { toCopy: TARGETS.storyToCopy } };

/** Those of real pages differ with the folders that are named, so they are neither judged nor recorded. */
export function listSites(settings) {
  const { pages } = settings.sizes;
  const generated = (kind) => ({ make: () => generatedSite(kind, pages), toCopy: TARGETS.siteToCopy, isJudged: true });
  const real = { make: () => siteOf(pageTexts(settings, pages)) };
  const sites = [
    { name: 'real-site', ...real, ...MARKDOWN },
    { name: 'real-docs-site', ...real, ...DOCS },
    ...Object.keys(SITE_COMMANDS).map((kind) => ({ name: `${kind}-site`, ...generated(kind), ...BY_KIND[kind] })),
    { name: 'docs-site', ...generated('markdown'), ...DOCS },
  ];
  const withReal = settings.real.length > 0 && !settings.isGateOnly;
  return sites.filter(({ isJudged }) => isJudged || withReal).map((site) => ({ ...site, group: 'sites' }));
}

async function timeNativeLoop({ folder, pages }) {
  const out = freshPath('loop');
  const sample = await runProcess([process.execPath, NATIVE_LOOP, folder, out]);
  verifyPages(out, pages);
  return sample;
}

async function measureSite({ name, make, flag, hasLoop }, settings) {
  const { subject, before, runs, isGateOnly } = settings;
  const isAble = (build) => build && (flag === undefined || hasFlag(build, flag));
  if (!isAble(subject)) return printAbsent(name, flag);
  const site = await make();
  const builderOf = (build) => async () => (await site.build(build, { flags: flag ? [flag] : [] }))[0];
  const taken = await sampleBuild(name, runs, {
    build: builderOf(subject),
    copy: () => timeCopy(site.folder, freshPath('copy')),
    before: !isGateOnly && isAble(before) ? builderOf(before) : undefined,
    loop: !isGateOnly && hasLoop && hasNativePeer(settings) ? () => timeNativeLoop(site) : undefined,
  });
  return taken.build && { site, taken };
}

export async function measureSites(entries, settings) {
  const { scorecard, runs, isGateOnly } = settings;
  const timings = [];
  const rows = [];
  for (const entry of entries) {
    const { name, toCopy, isJudged } = entry;
    const { site, taken } = (await attempt(name, () => measureSite(entry, settings))) ?? {};
    if (site === undefined) continue;
    const timing = { id: `${name}/build`, kind: 'build', bytes: site.bytes, samples: taken.build };
    if (isJudged) timings.push({ ...timing, budgetMs: SITE_MS, slowness: slownessOf(taken.copy) });
    const [ms, copy, before, loop, start] = ['build', 'copy', 'before', 'loop', 'start'].map(
      (key) => medians(taken[key]).ms,
    );
    scorecard.add(`${name}: time`, TARGETS.siteTime, ms, before);
    scorecard.add(`${name}: to the copy`, toCopy, ms / copy, before / copy);
    scorecard.add(`${name}: to the native peer's loop`, TARGETS.toPeerLoop, ms / loop, before / loop);
    rows.push({
      Site: name,
      Pages: whole(site.pages),
      Source: size(site.bytes),
      'Build ms': whole(ms),
      'Copy ms': whole(copy),
      'To copy': times(ms / copy),
      'Native loop ms': whole(loop),
      'Before ms': whole(before),
      'Empty Node ms': whole(start),
    });
  }
  if (!isGateOnly) printTable(`Sites: medians of ${runs} whole processes`, rows);
  return timings;
}
