// The long fuzz run: npm run fuzz -- [--minutes N] [--seed N] [--only DIALECT,...]
// A worker thread mutates inputs and checks them, so that this thread can see it hang.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { ROOT } from '../support/helpers.js';

const HANG_MS = 20_000;
const FINDINGS = path.join(ROOT, '.cache', 'fuzz');

const { values } = parseArgs({
  options: { minutes: { type: 'string', default: '10' }, seed: { type: 'string' }, only: { type: 'string' } },
});
const seed = Number(values.seed ?? Date.now() % 1e9);
console.log(`seed ${seed}`);

// The worker keeps here the number of inputs tried, and the length and bytes of the one in hand.
const shared = new SharedArrayBuffer(8 + (1 << 20));
const counters = new Int32Array(shared, 0, 2);
const worker = new Worker(new URL('worker.js', import.meta.url), {
  workerData: { seed, shared, deadline: Date.now() + Number(values.minutes) * 60_000 },
  env: { ...process.env, ...(values.only && { DIALECT: values.only }) },
});

let findings = 0;
function report({ name, problem, input }) {
  const file = path.join(FINDINGS, `${seed}-${++findings}.${name}`);
  fs.mkdirSync(FINDINGS, { recursive: true });
  fs.writeFileSync(file, input);
  console.log(`FINDING ${path.relative(ROOT, file)}: ${problem}`);
}

const inHand = () => new Uint8Array(shared, 8, counters[1]).slice();
let triedAtLastLook = -1;
const watchdog = setInterval(() => {
  // The worker first compiles the checked modules.
  if (counters[0] === triedAtLastLook && counters[1] > 0) {
    report({ name: 'hang', problem: `no progress for ${HANG_MS} ms`, input: inHand() });
    worker.terminate();
  }
  triedAtLastLook = counters[0];
}, HANG_MS);

worker.on('message', report);
worker.on('error', (error) => report({ name: 'crash', problem: error.stack, input: inHand() }));
worker.on('exit', () => {
  clearInterval(watchdog);
  console.log(`${counters[0]} inputs tried, ${findings} findings`);
  process.exitCode = findings === 0 ? 0 : 1;
});
