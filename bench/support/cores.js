import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const LOOP = `const from = new Uint8Array(1e5), to = new Uint8Array(1e5), start = performance.now();
  for (let round = 0; round < 4000; round++) for (let i = 0; i < 1e5; i++) to[i] = from[i] ^ round;
  console.log(String(performance.now() - start));`;

/** Two cores give about 1, and two threads of one core about 1.9. */
const SHARED_FROM = 1.5;

async function timeLoop() {
  return Number((await promisify(execFile)(process.execPath, ['-e', LOOP], { env: {} })).stdout);
}

/** Whether two busy processes slow each other down, as they do when a virtual machine's CPUs are on one core. */
export async function sharesOneCore() {
  const alone = await timeLoop();
  return Math.min(...(await Promise.all([timeLoop(), timeLoop()]))) / alone >= SHARED_FROM;
}
