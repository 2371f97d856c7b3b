import processes from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createRandom, repeat } from '../../../corpus/generate/prose.js';
import { compile } from '../../../dist/index.js';
import { streamed } from '../../support/helpers.js';
import { PIECES } from './profile.js';
import { reference } from './reference.js';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const RUNS = Number(process.env.FUZZ_RUNS ?? 3000);
const OPTIONS = { dialect: 'merry', allowExec: true };
const ALL_PIECES = [
  ...PIECES,
  ...['a', 'b c', ' ', '\t', '<', '&', 'é', '"', '`v`{1}', '`w`{2,1}', '\n```\nf\ng\n```{2}\n'],
  ...['\n| rewrite 1 one x\n', '\n| rewrite 2 two\n', '\n   | rewrite 1 inner\n', '\n| embed "a b"\n'],
];

/** Stands for every command. Its output shows the order of the calls, and what each was given. */
function createFakeCommand() {
  let calls = 0;
  return (words, input) => `(${calls++} ${words.join('+')}: ${input})`;
}

async function withFakeCommand(work) {
  const { spawnSync } = processes;
  const command = createFakeCommand();
  processes.spawnSync = (name, args, { input }) => {
    const stdout = Buffer.from(command([name, ...args], Buffer.from(input).toString()));
    return { pid: 1, status: 0, stdout, stderr: '' };
  };
  try {
    return await work();
  } finally {
    processes.spawnSync = spawnSync;
  }
}

test(`the scanner agrees with a tree, whole and streamed (seed ${SEED})`, async () => {
  const random = createRandom(SEED);
  for (let run = 0; run < RUNS; run++) {
    // A few pieces at a time meet each other far more often than all of them would.
    const pieces = repeat(random, 4, 20, () => random.pick(ALL_PIECES));
    const source = repeat(random, 1, 40, () => random.pick(pieces)).join('');
    const expected = reference(source, createFakeCommand());
    const { html, diagnostics } = await withFakeCommand(() => compile(source, OPTIONS));
    const lints = diagnostics.map(({ code, line }) => `${code.replace('merry-', '')} ${line}`).sort();
    assert.equal({ html: Buffer.from(html).toString(), lints }, expected, JSON.stringify(source));
    if (run % 3 > 0) continue;
    const size = random.between(1, 30);
    assert.is(await withFakeCommand(() => streamed(source, size, OPTIONS)), expected.html, JSON.stringify(source));
  }
});

test.run();
