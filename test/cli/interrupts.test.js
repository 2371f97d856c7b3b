import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { binOf, scratch, testWith } from '../support/helpers.js';

const test = suite('signals');

/** Node makes a child's standard input blocking, so the shell moves a non-blocking pipe there from descriptor 3. */
async function compileFromIdlePipe(body) {
  const cwd = scratch({ 'a.html': 'old' });
  const pipe = path.join(scratch(), 'pipe');
  spawnSync('mkfifo', [pipe]);
  const reader = fs.openSync(pipe, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  const writer = fs.openSync(pipe, 'w');
  const args = ['-c', 'exec "$@" <&3', 'sh', process.execPath, binOf('millrace'), '-o', 'a.html'];
  const child = spawn('sh', args, {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit', reader],
    timeout: 20_000,
    killSignal: 'SIGKILL',
  });
  const exit = once(child, 'exit');
  while (fs.readdirSync(cwd).length < 2 && child.exitCode === null && !child.killed) await sleep(10);
  await sleep(200);
  body(child, writer);
  const [code, signal] = await exit;
  fs.closeSync(reader);
  return [signal ?? code, fs.readdirSync(cwd), fs.readFileSync(path.join(cwd, 'a.html'), 'utf8')];
}

for (const signal of ['SIGTERM', 'SIGINT']) {
  testWith(test, 'mkfifo', `${signal} stops a wait for non-blocking input, and the old output stays`, async () => {
    assert.equal(await compileFromIdlePipe((child) => child.kill(signal)), [signal, ['a.html'], 'old']);
  });
}

testWith(test, 'mkfifo', 'non-blocking input that comes late is read', async () => {
  const result = await compileFromIdlePipe((_, writer) => {
    fs.writeSync(writer, 'late');
    fs.closeSync(writer);
  });
  assert.equal(result, [0, ['a.html'], '<p>late</p>\n']);
});

test.run();
