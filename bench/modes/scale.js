// Large sites: growth with the number of pages, rebuilds, threads, and other site builders.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PAGE_SIZE } from '../../corpus/generate/folder.js';
import { SITE_COMMANDS } from '../../corpus/generate/index.js';
import { findSiteBuilders } from '../peers/site-builders.js';
import { bestOfRounds } from '../support/best.js';
import { BenchError } from '../support/errors.js';
import { memoryNotice, runWithMemory } from '../support/process.js';
import { attempt, print, printTable, progress } from '../support/report.js';
import { freshPath } from '../support/scratch.js';
import { select } from '../support/select.js';
import { figure, size, times, whole } from '../support/units.js';
import { countPages, generateSiteWorkload, verifyBuild } from '../workloads/sites.js';

const FULL = { small: 1000, medium: 10_000, large: 100_000, runs: 3 };
const QUICK = { small: 5, medium: 20, large: 300, runs: 1 };
const OPEN_FILES = 256;
/** The sources and one output, each file rounded up to whole blocks. */
const DISK_PER_PAGE = 4 * PAGE_SIZE;

/** Makes the Markdown sites, each once, and builds them. */
class MarkdownSites {
  #sites = new Map();

  constructor(subject) {
    this.subject = subject;
  }

  async get(pages) {
    if (!this.#sites.has(pages)) {
      const { bavail, bsize } = fs.statfsSync(os.tmpdir());
      if (bavail * bsize < pages * DISK_PER_PAGE) {
        throw new BenchError(
          `${whole(pages)} pages need ${size(pages * DISK_PER_PAGE)} free; set TMPDIR to a larger disk`,
        );
      }
      progress(`generating ${whole(pages)} pages`);
      const { folder, bytes } = await generateSiteWorkload('markdown', pages, this.subject);
      this.#sites.set(pages, { source: path.join(folder, 'pages'), pages, bytes });
    }
    return this.#sites.get(pages);
  }

  build(site, flags = [], settings = {}) {
    const commandFor = (source, out) => this.subject.command('millrace', 'build', source, '-o', out, ...flags);
    return timeBuild(site, commandFor, settings);
  }
}

async function timeBuild({ source, pages }, commandFor, { out = freshPath('built'), openFiles } = {}) {
  progress(`building ${whole(pages)} pages`);
  const { stderr, ...figures } = await runWithMemory(commandFor(source, out), { cwd: path.dirname(out), openFiles });
  verifyBuild(stderr, countPages(out), pages);
  return figures;
}

async function measurePages(sites, { small, medium, large, runs }) {
  const rows = [];
  for (const pages of [small, medium, large]) {
    const site = await sites.get(pages);
    const openFiles = pages === large ? OPEN_FILES : undefined;
    const { best } = await bestOfRounds(pages === large ? 1 : runs, {
      best: () => sites.build(site, [], { openFiles }),
    });
    const perPage = figure((best.ms * 1000) / pages);
    rows.push([whole(pages), size(site.bytes), whole(best.ms), perPage, size(best.peakBytes), openFiles]);
  }
  printTable('Markdown sites', ['Pages', 'Source', 'ms', 'µs a page', 'Peak memory', 'Limit on open files'], rows);
}

/** Each row's time and speed are also given as multiples of the first row's. */
function printRace(title, heading, best) {
  const [{ ms: firstMs }] = Object.values(best);
  const row = ([name, { ms, peakBytes }]) => [
    name,
    whole(ms),
    size(peakBytes),
    times(ms / firstMs),
    times(firstMs / ms),
  ];
  const headings = [heading, 'ms', 'Peak memory', 'Relative time', 'Relative speed'];
  printTable(title, headings, Object.entries(best).map(row));
}

async function measureRebuild(sites, { medium, runs }) {
  const site = await sites.get(medium);
  let out;
  const best = await bestOfRounds(runs, {
    full: () => {
      out = freshPath('built');
      return sites.build(site, [], { out });
    },
    'no change': () => sites.build(site, [], { out }),
  });
  printRace(`Rebuilding ${whole(medium)} pages`, 'Build', best);
}

async function measureJobs(sites, { medium, runs }) {
  const site = await sites.get(medium);
  const withJobs = (jobs) => [`--jobs ${jobs}`, () => sites.build(site, ['--jobs', jobs])];
  const best = await bestOfRounds(runs, Object.fromEntries(['1', '2'].map(withJobs)));
  printRace(`Threads, on ${whole(medium)} pages`, 'Flag', best);
}

async function measureTool(kind, subject, { small, medium, runs }) {
  const rows = [];
  let first;
  for (const pages of [small, medium]) {
    const site = await generateSiteWorkload(kind, pages, subject);
    const { best } = await bestOfRounds(runs, { best: () => site.build(runWithMemory) });
    first ??= best;
    const growth = best === first ? [] : [times(best.ms / first.ms), times(best.outputBytes / first.outputBytes)];
    rows.push([
      kind,
      whole(pages),
      size(site.bytes),
      size(best.outputBytes),
      whole(best.ms),
      size(best.peakBytes),
      ...growth,
    ]);
  }
  return rows;
}

async function measureTools({ subject }, sizes) {
  const rows = [];
  for (const kind of Object.keys(SITE_COMMANDS).filter((kind) => SITE_COMMANDS[kind] !== 'millrace')) {
    rows.push(...((await attempt(kind, () => measureTool(kind, subject, sizes))) ?? []));
  }
  const headings = ['Tool', 'Pages', 'Source', 'Output', 'ms', 'Peak memory', 'Growth in time', 'Growth in output'];
  printTable("The tools' sites", headings, rows);
}

async function measureBuilders(sites, { small, medium, runs }) {
  const builders = Object.entries(findSiteBuilders(sites.subject));
  for (const pages of [small, medium]) {
    const site = await sites.get(pages);
    const samplers = builders.map(([name, commandFor]) => [name, () => timeBuild(site, commandFor)]);
    const best = await bestOfRounds(runs, Object.fromEntries(samplers));
    printRace(`Site builders, on ${whole(pages)} Markdown pages`, 'Builder', best);
  }
}

export function prepare({ subject, only, quick }) {
  // The largest site comes last, since the disk is busy for a while after it.
  const [parts] = select(only, [
    { name: 'rebuild', measure: measureRebuild },
    { name: 'jobs', measure: measureJobs },
    { name: 'tools', measure: measureTools },
    { name: 'builders', measure: measureBuilders },
    { name: 'pages', measure: measurePages },
  ]);
  return async () => {
    if (memoryNotice()) print(memoryNotice());
    const sites = new MarkdownSites(subject);
    for (const { name, measure } of parts) await attempt(name, () => measure(sites, quick ? QUICK : FULL));
  };
}
