// Turns the command line into the settings that every mode takes.
import fs from 'node:fs';
import path from 'node:path';
import yargs from 'yargs';
import { locateSubject, RUNS, UsageError, WARM_EFFORT } from './shared.js';
import { ROOT } from './support/paths.js';

const OWN_TIMINGS = path.join(ROOT, 'bench', 'timings.json');
const MODES = ['peers', 'scale', 'pipes', 'hostile'];
/** For work that takes seconds, or whose figure is memory or growth. */
const FEW_RUNS = 3;
const QUICK_EFFORT = { rounds: 1, roundMs: 5, warmUpMs: 5 };
const GATES = ['check', 'record', 'compare'];

const FLAGS = {
  check: { type: 'boolean', describe: 'Exit 1 when a budget is broken' },
  record: { type: 'string', describe: 'Store the timings in [FILE]' },
  compare: { type: 'string', describe: 'Exit 1 on a regression against [FILE]' },
  corpus: { type: 'string', requiresArg: true, describe: 'Measure the documents in DIR' },
  real: { type: 'string', array: true, requiresArg: true, describe: 'Take Markdown from the folders DIR...' },
  before: { type: 'string', requiresArg: true, describe: 'Measure the build of millrace in DIR too, in turns' },
  runs: { type: 'number', requiresArg: true, describe: `Fresh processes for each median (${RUNS})` },
  peers: { type: 'boolean', describe: 'Markdown, beside other compilers' },
  chart: { type: 'string', requiresArg: true, describe: 'Run --peers, and draw it as an SVG in FILE' },
  scale: { type: 'boolean', describe: 'Sites of up to 100,000 pages, beside Hugo, mdBook and Eleventy' },
  pipes: { type: 'boolean', describe: 'Start-up, native commands, and large inputs through stdin' },
  hostile: { type: 'boolean', describe: 'Bad inputs at n and 10n; exit 1 if one is superlinear' },
  only: { type: 'string', requiresArg: true, describe: 'Run only NAME,...' },
  quick: { type: 'boolean', describe: 'Small inputs and few runs, to try the harness' },
  package: { type: 'string', requiresArg: true, describe: 'Measure the build of millrace in DIR' },
};

function parse(args) {
  const flags = yargs(args)
    .usage(
      'npm run bench -- [flags]\n\nWith no flag, measures each dialect, Markdown beside the native peer, and each kind of site.',
    )
    .options(FLAGS)
    .example('npm run bench -- --only gfm,markdown-site')
    .example('npm run bench -- --corpus ../docs --check')
    .strict()
    .version(false)
    .fail((message) => {
      throw new UsageError(message);
    })
    .parseSync();
  // Of a repeated flag, the last counts.
  const lastOf = ([name, value]) => [name, Array.isArray(value) && !FLAGS[name]?.array ? value.at(-1) : value];
  return Object.fromEntries(Object.entries(flags).map(lastOf));
}

/** npm runs a script in the package's root, but a path means what it meant where it was typed. */
function resolveTyped(typed) {
  const isNpmScript = process.env.npm_lifecycle_event === 'bench';
  return path.resolve((isNpmScript && process.env.INIT_CWD) || '.', typed);
}

function chooseMode(flags) {
  const given = (name) => flags[name] !== undefined && flags[name] !== false;
  const modes = MODES.filter((name) => given(name) || (name === 'peers' && given('chart')));
  if (given('corpus') && given('real')) throw new UsageError('--corpus and --real cannot be used together');
  if (modes.length === 0) return given('corpus') ? 'corpus' : 'standard';
  const clash = modes[1] ?? [...GATES, ...(modes[0] === 'peers' ? [] : ['corpus'])].find(given);
  if (clash) throw new UsageError(`--${modes[0]} and --${clash} cannot be used together`);
  return modes[0];
}

function resolveFolder(typed) {
  const folder = resolveTyped(typed);
  if (!fs.existsSync(folder) || !fs.statSync(folder).isDirectory()) throw new UsageError(`${typed} is not a folder`);
  return fs.realpathSync(folder);
}

function resolveTimings(typed, corpus) {
  if (typed === undefined) return undefined;
  if (typed !== '') return resolveTyped(typed);
  return corpus ? resolveTyped(`${path.basename(corpus)}.timings.json`) : OWN_TIMINGS;
}

/** Refuses before anything is measured, since a run can take minutes. */
function checkWritable(file, corpus) {
  const folder = path.dirname(file);
  if (!fs.existsSync(folder)) throw new UsageError(`cannot write ${file}: its folder does not exist`);
  if (corpus && (fs.realpathSync(folder) + path.sep).startsWith(corpus + path.sep)) {
    throw new UsageError(`${file} is inside the corpus, which is never written to; name a file elsewhere`);
  }
}

export function readSettings(args) {
  const flags = parse(args);
  const corpus = flags.corpus === undefined ? undefined : resolveFolder(flags.corpus);
  const settings = {
    mode: chooseMode(flags),
    corpus,
    check: flags.check === true,
    record: resolveTimings(flags.record, corpus),
    compare: resolveTimings(flags.compare, corpus),
    chart: flags.chart && resolveTyped(flags.chart),
    only: flags.only?.split(',').map((name) => name.trim()) ?? [],
    quick: flags.quick === true,
    real: (flags.real ?? []).map(resolveFolder),
    runs: flags.runs ?? (flags.quick ? 1 : RUNS),
    fewRuns: flags.runs ?? (flags.quick ? 1 : FEW_RUNS),
    effort: flags.quick ? QUICK_EFFORT : WARM_EFFORT,
    before: flags.before === undefined ? undefined : locateSubject(resolveTyped(flags.before)),
    subject: locateSubject(flags.package === undefined ? ROOT : resolveTyped(flags.package)),
  };
  if (!Number.isInteger(settings.runs) || settings.runs < 1)
    throw new UsageError('--runs takes a whole number, from 1');
  if (settings.record === OWN_TIMINGS && (settings.quick || settings.runs < RUNS || corpus)) {
    throw new UsageError("bench/timings.json is for full runs on millrace's own corpus; give --record another file");
  }
  for (const file of [settings.record, settings.chart]) if (file) checkWritable(file, corpus);
  return settings;
}
