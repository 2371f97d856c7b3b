// The command as a filter: how soon it starts, how it compares with native commands, and what a very large input costs.
import { makeDocument } from '../../corpus/generate/index.js';
import {
  attempt,
  BenchError,
  figure,
  freshFile,
  GB,
  inTurns,
  KB,
  MB,
  medians,
  megabytesPerSecond,
  print,
  printTable,
  runProcess,
  size,
  timeEmptyNode,
  times,
  whole,
} from '../shared.js';
import { printMemoryNotice, runWithMemory } from '../support/memory.js';
import { findProgram } from '../support/paths.js';
import { select } from '../support/select.js';
import { TARGETS } from '../targets.js';
import { describePages, pageTexts } from '../workloads/markdown-sets.js';

const FULL = { pages: 1000, hugeBytes: GB };
const QUICK = { pages: 20, hugeBytes: 5 * MB };

/** Each with the flags for GitHub's extensions and for raw HTML. */
const NATIVE_COMMANDS = {
  'cmark-gfm': [
    '--unsafe',
    ...['table', 'strikethrough', 'autolink', 'tasklist', 'footnotes'].flatMap((name) => ['-e', name]),
  ],
  'pulldown-cmark': ['--enable-tables', '--enable-strikethrough', '--enable-tasklists', '--enable-footnotes'],
};

async function generate(dialect, bytes) {
  return Buffer.from(`${await makeDocument(dialect, bytes)}\n`);
}

/** Prose grows a little as HTML, so much less output than input means that some was lost. */
function verifyOutput(outputBytes, inputBytes) {
  if (outputBytes < inputBytes / 2) throw new BenchError(`${size(inputBytes)} gave only ${size(outputBytes)}`);
}

function ourCommands({ subject, before }, ...args) {
  return {
    millrace: subject.command('millrace', ...args),
    ...(before && { before: before.command('millrace', ...args) }),
  };
}

function samplersOf(commands, sample) {
  return Object.fromEntries(Object.entries(commands).map(([name, command]) => [name, () => sample(command)]));
}

async function measureStart(settings) {
  const source = await generate('gfm', KB);
  const samplers = samplersOf(ourCommands(settings, freshFile('small.md', source)), async (command) => {
    let outputBytes = 0;
    const sample = await runProcess(command, { onOutput: (chunk) => (outputBytes += chunk.length) });
    verifyOutput(outputBytes, source.length);
    return sample;
  });
  const taken = await inTurns(settings.runs, { ...samplers, 'empty Node': timeEmptyNode });
  const rows = Object.entries(taken).map(([name, samples]) => ({
    Command: name,
    ms: figure(medians(samples).ms),
    'Over empty Node, ms': figure(medians(samples).ms - medians(taken['empty Node']).ms),
  }));
  printTable(`Start-up, on a file of 1 KB: medians of ${settings.runs}`, rows);
}

/** Feeds `pieces` to the command over and over, as fast as it reads, until that makes `total` bytes. */
async function pipeThrough(command, pieces, total) {
  let inputBytes = 0;
  let outputBytes = 0;
  let fedAtFirstOutput;
  function* input() {
    for (let i = 0; inputBytes < total; i = (i + 1) % pieces.length) {
      inputBytes += pieces[i].length;
      yield pieces[i];
    }
  }
  const onOutput = (chunk) => {
    fedAtFirstOutput ??= inputBytes;
    outputBytes += chunk.length;
  };
  const sample = await runWithMemory(command, { input: input(), onOutput });
  verifyOutput(outputBytes, inputBytes);
  return { ...sample, inputBytes, fedAtFirstOutput };
}

/** Resolves to each command's medians. */
async function measurePipes(title, commands, pieces, total, runs) {
  const taken = await inTurns(
    runs,
    samplersOf(commands, (command) => pipeThrough(command, pieces, total)),
  );
  const figures = Object.entries(taken).flatMap(([name, samples]) => (samples ? [[name, medians(samples)]] : []));
  const rows = figures.map(([name, { ms, peakBytes, inputBytes, fedAtFirstOutput }]) => ({
    Command: name,
    Input: size(inputBytes),
    Runs: runs,
    ms: whole(ms),
    'Relative time': times(ms / figures[0][1].ms),
    'MB/s': whole(megabytesPerSecond(inputBytes, ms)),
    'Peak memory': size(peakBytes),
    'First output':
      fedAtFirstOutput < inputBytes
        ? `before the input ends, within ${size(fedAtFirstOutput)}`
        : 'after the input ends',
  }));
  printTable(`${title} through stdin`, rows);
  return Object.fromEntries(figures);
}

function measureCommands(settings) {
  const commands = ourCommands(settings);
  for (const [name, flags] of Object.entries(NATIVE_COMMANDS)) {
    const program = findProgram(name);
    if (program) commands[name] = [program, ...flags];
    else print(`${name} is left out: it is not on PATH.`);
  }
  const pieces = pageTexts(settings, settings.sizes.pages).map((text) => Buffer.from(`${text}\n\n`));
  return measurePipes(describePages(settings), commands, pieces, Buffer.concat(pieces).length, settings.runs);
}

async function measureHuge(settings, dialect) {
  const { hugeBytes } = settings.sizes;
  const pieces = [await generate(dialect, Math.min(MB, hugeBytes / 10))];
  const { millrace, before } = await measurePipes(
    dialect,
    ourCommands(settings, '--from', dialect),
    pieces,
    hugeBytes,
    1,
  );
  const work = `${size(hugeBytes)} of ${dialect} through stdin: peak memory`;
  settings.scorecard.add(work, TARGETS.pipeMemory, millrace?.peakBytes, before?.peakBytes);
}

export function prepare(given) {
  const settings = { ...given, sizes: given.quick ? QUICK : FULL };
  const [parts] = select(given.only, [
    { name: 'start', measure: measureStart },
    { name: 'commands', measure: measureCommands },
    { name: 'gfm', measure: measureHuge },
    { name: 'cmf', measure: measureHuge },
  ]);
  return async () => {
    printMemoryNotice();
    for (const { name, measure } of parts) await attempt(name, () => measure(settings, name));
    settings.scorecard.print();
  };
}
