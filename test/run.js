// Runs every *.test.js file with uvu, each in a process of its own, and then has c8 judge their coverage.
// With arguments it runs only the files whose paths hold one of them, and measures no coverage.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { restateCoverage } from './support/coverage.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const COVERAGE = path.join(ROOT, 'coverage');
const RAW_COVERAGE = path.join(COVERAGE, 'raw');
const FILE_TIMEOUT_MS = 15 * 60_000;

const filters = process.argv.slice(2);
const files = fs
  .readdirSync(path.join(ROOT, 'test'), { recursive: true })
  .filter((name) => name.endsWith('.test.js') && (filters.length === 0 || filters.some((part) => name.includes(part))))
  .sort();

const env = { ...process.env, NO_COLOR: '1' };
if (filters.length === 0) env.NODE_V8_COVERAGE = RAW_COVERAGE;
const totals = { passed: 0, failed: 0 };

function runFile(name) {
  const child = spawn(process.execPath, [path.join('test', name)], {
    cwd: ROOT,
    env,
    timeout: FILE_TIMEOUT_MS,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  return new Promise((resolve) => child.on('close', (status) => resolve({ status, output })));
}

function record(name, { status, output }) {
  const count = (label) => Number(new RegExp(`^  ${label}: +(\\d+)`, 'm').exec(output)?.[1] ?? Number.NaN);
  const passed = count('Passed') || 0;
  // A file that crashed, or ended without uvu's summary, counts as one failure.
  const failed = count('Total') - passed || (status === 0 && count('Total') >= 0 ? 0 : 1);
  const skips = output.match(/^skipped: .*$/gm) ?? [];
  const skippedAll = status === 0 && skips.length > 0 && Number.isNaN(count('Total'));
  totals.passed += passed;
  totals.failed += skippedAll ? 0 : failed;
  console.log(failed && !skippedAll ? `FAIL ${name}\n${output}` : `ok   ${name} (${passed})`);
  for (const line of skips) console.log(`     ${line}`);
}

fs.rmSync(COVERAGE, { recursive: true, force: true });
const queue = files.values();
await Promise.all(
  Array.from({ length: Math.min(4, os.availableParallelism()) }, async () => {
    for (const name of queue) record(name, await runFile(name));
  }),
);

if (filters.length === 0) {
  restateCoverage(RAW_COVERAGE, path.join(COVERAGE, 'tmp'));
  const c8 = path.join(ROOT, 'node_modules', 'c8', 'bin', 'c8.js');
  if (spawnSync(process.execPath, [c8, 'report'], { cwd: ROOT, stdio: 'inherit' }).status !== 0) totals.failed++;
  fs.rmSync(RAW_COVERAGE, { recursive: true, force: true });
  const { pct, covered, total } = JSON.parse(fs.readFileSync(path.join(COVERAGE, 'coverage-summary.json'))).total.lines;
  console.log(`c8: ${pct}% of lines (${covered} of ${total}); see coverage/index.html`);
}
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed === 0 && totals.passed > 0 ? 0 : 1;
