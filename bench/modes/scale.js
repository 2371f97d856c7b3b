// Large sites: growth with the number of pages, rebuilds, threads, and other site builders.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PAGE_SIZE } from '../../corpus/generate/folder.js';
import { SITE_COMMANDS } from '../../corpus/generate/index.js';
import { findSiteBuilders } from '../peers/site-builders.js';
import {
  attempt,
  BenchError,
  figure,
  freshFile,
  freshPath,
  inTurns,
  listFiles,
  medians,
  printTable,
  size,
  sizeOf,
  timeCopy,
  times,
  whole,
} from '../shared.js';
import { hasFlag, printAbsent } from '../support/features.js';
import { printMemoryNotice, runWithMemory } from '../support/memory.js';
import { select } from '../support/select.js';
import { TARGETS } from '../targets.js';
import { pageTexts } from '../workloads/markdown-sets.js';
import { generatedSite, siteOf, verifyPages } from '../workloads/sites.js';

const FULL = { small: 1000, medium: 10_000, large: 100_000 };
const QUICK = { small: 5, medium: 20, large: 300 };
const OPEN_FILES = 256;
/** The sources and two outputs, each file rounded up to whole blocks. */
const DISK_PER_PAGE = 6 * PAGE_SIZE;

const markdownSites = new Map();

async function markdownSite(pages) {
  if (!markdownSites.has(pages)) {
    const { bavail, bsize } = fs.statfsSync(os.tmpdir());
    if (bavail * bsize < pages * DISK_PER_PAGE) {
      throw new BenchError(
        `${whole(pages)} pages need ${size(pages * DISK_PER_PAGE)} free; set TMPDIR to a larger disk`,
      );
    }
    markdownSites.set(pages, await generatedSite('markdown', pages));
  }
  return markdownSites.get(pages);
}

const sourceOf = ({ folder }) => path.join(folder, 'pages');

function millraceWith(subject, ...flags) {
  return (source, out) => subject.command('millrace', 'build', source, '-o', out, ...flags);
}

async function timeBuild(site, commandFor, out = freshPath('built')) {
  const sample = await runWithMemory(commandFor(sourceOf(site), out), { cwd: path.dirname(out) });
  verifyPages(out, site.pages);
  return sample;
}

/** Prints each one's time, also as a multiple of the first's. Resolves to the median times, by name. */
async function race(title, runs, samplers) {
  const figures = Object.entries(await inTurns(runs, samplers)).map(([name, samples]) => [name, medians(samples)]);
  const rows = figures.map(([name, { ms, peakBytes }]) => ({
    Build: name,
    ms: whole(ms),
    'Relative time': times(ms / figures[0][1].ms),
    'Peak memory': size(peakBytes),
  }));
  printTable(`${title}: medians of ${runs}`, rows);
  return Object.fromEntries(figures.map(([name, { ms }]) => [name, ms]));
}

/** The medians of a site's builds, with the size of their output. */
async function measureSize(name, site, runs, { subject }, { flags, openFiles } = {}) {
  const run = (command, settings) => runWithMemory(command, { ...settings, openFiles });
  const build = async () => {
    const [sample, out] = await site.build(subject, { flags, run });
    return { ...sample, outputBytes: sizeOf(listFiles(out)) };
  };
  const { ms, peakBytes, outputBytes } = medians((await inTurns(runs, { [name]: build }))[name]);
  const row = {
    Pages: whole(site.pages),
    Source: size(site.bytes),
    Output: size(outputBytes),
    Runs: runs,
    ms: whole(ms),
    'µs a page': figure((ms * 1000) / site.pages),
    'Peak memory': size(peakBytes),
    'Limit on open files': openFiles,
  };
  return { row, peakBytes, pageMs: ms / site.pages, pageBytes: outputBytes / site.pages };
}

async function measurePages(settings, { name, flags }) {
  const { sizes, fewRuns, scorecard } = settings;
  const results = [];
  for (const pages of Object.values(sizes)) {
    const [runs, openFiles] = pages === sizes.large ? [1, OPEN_FILES] : [fewRuns];
    results.push(await measureSize(name, await markdownSite(pages), runs, settings, { flags, openFiles }));
  }
  printTable(
    ['Markdown sites', ...flags].join(', with '),
    results.map(({ row }) => row),
  );
  const [, medium, large] = results;
  const work = [`${whole(sizes.large)} pages`, ...flags].join(' with ');
  scorecard.add(`${work}: peak memory`, TARGETS.siteMemory, large.peakBytes);
  scorecard.add(`${work}: growth in the time of a page`, TARGETS.linear, large.pageMs / medium.pageMs);
  scorecard.add(`${work}: growth in the output of a page`, TARGETS.linear, large.pageBytes / medium.pageBytes);
}

async function measureRebuild({ subject, sizes, fewRuns, scorecard }, { flags }) {
  const site = await markdownSite(sizes.medium);
  const command = millraceWith(subject, ...flags);
  const [page] = listFiles(site.folder);
  const out = freshPath('rebuilt');
  await timeBuild(site, command, out);
  let edits = 0;
  async function changeOnePage() {
    const sentence = `Edit number ${++edits} is here.`;
    fs.appendFileSync(page, `\n\n${sentence}\n`);
    const sample = await timeBuild(site, command, out);
    const built = path.join(out, path.relative(sourceOf(site), page).replace(/\.md$/, '.html'));
    if (!fs.readFileSync(built, 'utf8').includes(sentence)) throw new BenchError('the changed page was not rebuilt');
    return sample;
  }
  const work = [`${whole(site.pages)} pages`, ...flags].join(' with ');
  const { clean, 'one page changed': changed } = await race(`Rebuilding ${work}`, fewRuns, {
    clean: () => timeBuild(site, command),
    'no change': () => timeBuild(site, command, out),
    'one page changed': changeOnePage,
  });
  scorecard.add(`${work}, one changed: time over a clean build's`, TARGETS.rebuild, changed / clean);
}

/** Shares the files between `count` processes that run at once, which shows what a second core can gain on this disk. */
function copiers(site, count) {
  const files = listFiles(site.folder).map((file) => path.relative(site.folder, file));
  const lists = Array.from({ length: count }, (_, i) => {
    const share = files.slice((i * files.length) / count, ((i + 1) * files.length) / count);
    return freshFile('files.json', JSON.stringify({ files: share, folders: [...new Set(share.map(path.dirname))] }));
  });
  return async () => {
    const samples = await Promise.all(lists.map((list) => timeCopy(site.folder, freshPath('copy'), list)));
    return { ms: Math.max(...samples.map(({ ms }) => ms)) };
  };
}

async function measureJobs({ subject, before, sizes, runs, scorecard }) {
  const site = await markdownSite(sizes.medium);
  const builder = (build, ...flags) => build && (() => timeBuild(site, millraceWith(build, ...flags)));
  const ms = await race(`Threads, on ${whole(site.pages)} pages`, runs, {
    '--jobs 1': builder(subject, '--jobs', '1'),
    default: builder(subject),
    'the copy': copiers(site, 1),
    'the copy, in two processes': copiers(site, 2),
    'before, --jobs 1': builder(before, '--jobs', '1'),
    'before, default': builder(before),
  });
  const gains = [ms['--jobs 1'] / ms.default, ms['before, --jobs 1'] / ms['before, default']];
  scorecard.add(`${whole(site.pages)} pages: the default's speed over one job's`, TARGETS.twoJobs, ...gains);
}

async function measureTools(settings) {
  const { sizes, fewRuns } = settings;
  const rows = [];
  for (const kind of Object.keys(SITE_COMMANDS).filter((kind) => SITE_COMMANDS[kind] !== 'millrace')) {
    for (const pages of [sizes.small, sizes.medium]) {
      rows.push({ Tool: kind, ...(await measureSize(kind, await generatedSite(kind, pages), fewRuns, settings)).row });
    }
  }
  printTable("The tools' sites", rows);
}

async function measureBuilders(settings, { scale }) {
  const pages = settings.sizes[scale];
  const site = settings.real.length > 0 ? siteOf(pageTexts(settings, pages)) : await markdownSite(pages);
  const builders = Object.entries(findSiteBuilders(settings, sourceOf(site)));
  const samplers = builders.map(([name, commandFor]) => [name, () => timeBuild(site, commandFor)]);
  await race(`Site builders, on ${whole(pages)} Markdown pages`, settings.fewRuns, Object.fromEntries(samplers));
}

// The largest site comes last, since the disk is busy for a while after it.
const PARTS = [
  { name: 'builders', measure: measureBuilders, scale: 'small' },
  { name: 'jobs', measure: measureJobs },
  { name: 'rebuild', measure: measureRebuild, flags: [] },
  { name: 'docs-rebuild', measure: measureRebuild, flags: ['--docs'] },
  { name: 'tools', measure: measureTools },
  { name: 'large-builders', measure: measureBuilders, scale: 'medium' },
  { name: 'pages', measure: measurePages, flags: [] },
  { name: 'docs-pages', measure: measurePages, flags: ['--docs'] },
];

export function prepare(given) {
  const [parts] = select(given.only, PARTS);
  const settings = { ...given, sizes: given.quick ? QUICK : FULL };
  return async () => {
    printMemoryNotice();
    for (const part of parts) {
      const absent = part.flags?.find((flag) => !hasFlag(settings.subject, flag));
      if (absent) printAbsent(part.name, absent);
      else await attempt(part.name, () => part.measure(settings, part));
    }
    settings.scorecard.print();
  };
}
