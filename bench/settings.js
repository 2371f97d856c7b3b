// Turns the command line into the settings that every mode takes.
import fs from 'node:fs';
import path from 'node:path';
import yargs from 'yargs';
import { UsageError } from './support/errors.js';
import { isWithin, ROOT } from './support/paths.js';
import { locateSubject } from './support/subject.js';

const OWN_TIMINGS = path.join(ROOT, 'bench', 'timings.json');
const MODES = ['peers', 'scale', 'pipes', 'hostile'];
const GATES = ['check', 'record', 'compare'];

const FLAGS = {
  check: { type: 'boolean', describe: 'Exit 1 when a budget is broken' },
  record: { type: 'string', describe: 'Store the timings in [FILE]' },
  compare: { type: 'string', describe: 'Exit 1 on a regression against [FILE]' },
  corpus: { type: 'string', requiresArg: true, describe: 'Measure the documents in DIR' },
  peers: { type: 'boolean', describe: 'Markdown, beside other compilers' },
  chart: { type: 'string', requiresArg: true, describe: 'Run --peers, and draw it as an SVG in FILE' },
  scale: { type: 'boolean', describe: 'Sites of up to 100,000 pages, beside Hugo and Eleventy' },
  pipes: { type: 'boolean', describe: 'Start-up, and large inputs through stdin' },
  hostile: { type: 'boolean', describe: 'Bad inputs at n and 10n; exit 1 if one is superlinear' },
  only: { type: 'string', requiresArg: true, describe: 'Run only NAME,...' },
  quick: { type: 'boolean', describe: 'Small inputs and few runs, to try the harness' },
  package: { type: 'string', requiresArg: true, describe: 'Measure the build of millrace in DIR' },
};

function parse(args) {
  return yargs(args)
    .usage('npm run bench -- [flags]\n\nWith no flag, measures each dialect and each kind of site.')
    .options(FLAGS)
    .parserConfiguration({ 'duplicate-arguments-array': false })
    .example('npm run bench -- --only gfm,markdown-site')
    .example('npm run bench -- --corpus ../docs --check')
    .strict()
    .version(false)
    .fail((message) => {
      throw new UsageError(`${message}; see --help`);
    })
    .parseSync();
}

/** npm runs a script in the package's root, but a path means what it meant where it was typed. */
function resolveTyped(typed) {
  const isNpmScript = process.env.npm_lifecycle_event === 'bench';
  return path.resolve((isNpmScript && process.env.INIT_CWD) || '.', typed);
}

function chooseMode(flags) {
  const given = (name) => flags[name] !== undefined && flags[name] !== false;
  const modes = MODES.filter((name) => given(name) || (name === 'peers' && given('chart')));
  if (modes.length === 0) return 'standard';
  const clash = modes[1] ?? [...GATES, ...(modes[0] === 'peers' ? [] : ['corpus'])].find(given);
  if (clash) throw new UsageError(`--${modes[0]} and --${clash} cannot be used together`);
  return modes[0];
}

function resolveCorpus(typed) {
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
  if (corpus && isWithin(path.join(fs.realpathSync(folder), path.basename(file)), corpus)) {
    throw new UsageError(`${file} is inside the corpus, which is never written to; name a file elsewhere`);
  }
}

export function readSettings(args) {
  const flags = parse(args);
  const corpus = flags.corpus === undefined ? undefined : resolveCorpus(flags.corpus);
  const settings = {
    mode: chooseMode(flags),
    corpus,
    check: flags.check === true,
    record: resolveTimings(flags.record, corpus),
    compare: resolveTimings(flags.compare, corpus),
    chart: flags.chart && resolveTyped(flags.chart),
    only: flags.only?.split(',').map((name) => name.trim()) ?? [],
    quick: flags.quick === true,
    subject: locateSubject(flags.package === undefined ? ROOT : resolveTyped(flags.package)),
  };
  if (settings.record === OWN_TIMINGS && (settings.quick || corpus)) {
    throw new UsageError("bench/timings.json is for full runs on millrace's own corpus; give --record another file");
  }
  for (const file of [settings.record, settings.chart]) if (file) checkWritable(file, corpus);
  return settings;
}
