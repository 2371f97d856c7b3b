// The command as a filter: how soon it starts, and what a very large input costs.
import { makeDocument } from '../../corpus/generate/index.js';
import { bestOfRounds } from '../support/best.js';
import { BenchError } from '../support/errors.js';
import { findProgram } from '../support/paths.js';
import { EMPTY_NODE, memoryNotice, runProcess, runWithMemory } from '../support/process.js';
import { attempt, print, printTable } from '../support/report.js';
import { freshFile } from '../support/scratch.js';
import { select } from '../support/select.js';
import { figure, GB, KB, MB, megabytesPerSecond, size, times, whole } from '../support/units.js';
import { generating } from '../workloads/documents.js';

const FULL = { startRuns: 30, pipeRuns: 3, markdownBytes: 100 * MB, cmfBytes: GB };
const QUICK = { startRuns: 2, pipeRuns: 1, markdownBytes: 2 * MB, cmfBytes: 5 * MB };
const CMARK_EXTENSIONS = ['table', 'strikethrough', 'autolink', 'tasklist', 'footnotes'];

async function generate(dialect, bytes) {
  return Buffer.from(`${await generating(() => makeDocument(dialect, bytes))}\n`);
}

/** Prose grows a little as HTML, so much less output than input means that some was lost. */
function verifyOutput(outputBytes, inputBytes) {
  if (outputBytes < inputBytes / 2) throw new BenchError(`${size(inputBytes)} gave only ${size(outputBytes)}`);
}

async function measureStart(subject, { startRuns }) {
  const source = await generate('gfm', KB);
  const command = subject.command('millrace', freshFile('small.md', source));
  const { millrace, empty } = await bestOfRounds(startRuns, {
    empty: () => runProcess(EMPTY_NODE, { onOutput: () => {} }),
    millrace: async () => {
      let outputBytes = 0;
      const result = await runProcess(command, { onOutput: (chunk) => (outputBytes += chunk.length) });
      verifyOutput(outputBytes, source.length);
      return result;
    },
  });
  printTable(
    'Start-up',
    ['Command', 'ms', 'Empty Node ms', 'Difference ms'],
    [['`millrace small.md`', figure(millrace.ms), figure(empty.ms), figure(millrace.ms - empty.ms)]],
  );
}

/** Feeds `piece` to the command over and over, as fast as it reads, until that makes `total` bytes. */
async function pipeThrough(command, piece, total) {
  let inputBytes = 0;
  let outputBytes = 0;
  let fedAtFirstOutput;
  function* input() {
    while (inputBytes < total) {
      inputBytes += piece.length;
      yield piece;
    }
  }
  const onOutput = (chunk) => {
    fedAtFirstOutput ??= inputBytes;
    outputBytes += chunk.length;
  };
  const { ms, peakBytes } = await runWithMemory(command, { input: input(), onOutput });
  verifyOutput(outputBytes, inputBytes);
  return { ms, peakBytes, inputBytes, fedAtFirstOutput };
}

async function measurePipes(title, commands, dialect, total, runs) {
  const piece = await generate(dialect, Math.min(MB, total / 10));
  const samplers = Object.entries(commands).map(([name, command]) => [name, () => pipeThrough(command, piece, total)]);
  const best = await bestOfRounds(runs, Object.fromEntries(samplers));
  const rows = Object.entries(best).map(([name, { ms, peakBytes, inputBytes, fedAtFirstOutput }]) => [
    name,
    size(inputBytes),
    whole(ms),
    whole(megabytesPerSecond(inputBytes, ms)),
    size(peakBytes),
    fedAtFirstOutput < inputBytes ? `before the input ends, within ${size(fedAtFirstOutput)}` : 'after the input ends',
  ]);
  printTable(title, ['Command', 'Input', 'ms', 'MB/s', 'Peak memory', 'First output'], rows);
  return best;
}

async function measureMarkdown(subject, { markdownBytes, pipeRuns }) {
  const cmark = findProgram('cmark-gfm');
  const commands = { millrace: subject.command('millrace') };
  if (cmark) commands['cmark-gfm'] = [cmark, '--unsafe', ...CMARK_EXTENSIONS.flatMap((name) => ['-e', name])];
  const best = await measurePipes('Markdown through stdin', commands, 'gfm', markdownBytes, pipeRuns);
  if (!cmark) return print('cmark-gfm is left out: it is not on PATH ("apt-get install cmark-gfm").');
  const { millrace, 'cmark-gfm': peer } = best;
  const memory = times(millrace.peakBytes / peer.peakBytes);
  print(
    `millrace runs at ${times(peer.ms / millrace.ms)} the speed of cmark-gfm${memory ? `, in ${memory} its memory` : ''}.`,
  );
}

function measureCmf(subject, { cmfBytes }) {
  const commands = { millrace: subject.command('millrace', '--from', 'cmf') };
  return measurePipes('CMF through stdin', commands, 'cmf', cmfBytes, 1);
}

export function prepare({ subject, only, quick }) {
  const [parts] = select(only, [
    { name: 'start', measure: measureStart },
    { name: 'gfm', measure: measureMarkdown },
    { name: 'cmf', measure: measureCmf },
  ]);
  return async () => {
    if (memoryNotice()) print(memoryNotice());
    for (const { name, measure } of parts) await attempt(name, () => measure(subject, quick ? QUICK : FULL));
  };
}
