// Runs and times whole processes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { BenchError } from './errors.js';
import { findProgram } from './paths.js';
import { freshPath } from './scratch.js';

/** Each of these makes Node slower to start or to run, whatever it is running. */
const SLOWING_VARIABLES = ['NODE_EXTRA_CA_CERTS', 'NODE_OPTIONS', 'NODE_V8_COVERAGE'];
const DEFAULT_TIMEOUT_MS = 600_000;
const HAS_GROUPS = process.platform !== 'win32';
const ERROR_LINES_SHOWN = 8;

export const EMPTY_NODE = [process.execPath, path.join(import.meta.dirname, '..', 'probes', 'empty.cjs')];

const running = new Set();
process.prependListener('exit', () => running.forEach(stop));

/** Stops the child's whole group, since the work may be in a process that a wrapper started. */
function stop(child) {
  try {
    process.kill(HAS_GROUPS ? -child.pid : child.pid, 'SIGKILL');
  } catch {
    // It has already ended.
  }
}

function cleanEnvironment() {
  // Node hands NODE_V8_COVERAGE on to a child unless the name is there, so these are unset and not left out.
  return { ...process.env, ...Object.fromEntries(SLOWING_VARIABLES.map((name) => [name, undefined])) };
}

/**
 * Resolves to `{ ms, stderr }` when the command exits 0, and otherwise rejects. `input` is an iterable of chunks for
 * its stdin, `onOutput` takes each chunk of its stdout, and `openFiles` limits its file descriptors.
 */
export async function runProcess(command, { cwd, input, onOutput, openFiles, timeoutMs = DEFAULT_TIMEOUT_MS } = {}) {
  const limit = openFiles ? ['sh', '-c', `ulimit -n ${openFiles} && exec "$@"`, 'sh'] : [];
  const [program, ...args] = [...limit, ...command];
  const stdio = [input ? 'pipe' : 'ignore', onOutput ? 'pipe' : 'ignore', 'pipe'];
  const env = cleanEnvironment();
  const start = performance.now();
  const child = spawn(program, args, { cwd, env, stdio, detached: HAS_GROUPS });
  running.add(child);
  let stderr = '';
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    stop(child);
  }, timeoutMs);
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  child.stdout?.on('data', onOutput);
  const feeding = input && pipeline(input, child.stdin).catch((error) => error);
  const [code, signal] = await once(child, 'close').catch((error) => [error.code]);
  const ms = performance.now() - start;
  clearTimeout(timer);
  running.delete(child);
  if (timedOut) throw new BenchError(`stopped after ${timeoutMs / 1000} s`);
  if (code !== 0) {
    const said = stderr.trim().split('\n').slice(0, ERROR_LINES_SHOWN).join('\n');
    throw new BenchError(`ended with ${signal ?? `exit code ${code}`}\n${said}`.trim());
  }
  if (await feeding) throw new BenchError('ended before it had read all of its input');
  return { ms, stderr };
}

let gnuTime;

function findGnuTime() {
  const isGnu = (file) => file && spawnSync(file, ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU');
  gnuTime ??= ['gtime', 'time'].map(findProgram).find(isGnu) ?? false;
  return gnuTime;
}

/** What to tell the reader if `runWithMemory` cannot give the memory. */
export function memoryNotice() {
  return findGnuTime() ? undefined : 'Peak memory is left out: it needs GNU time ("apt-get install time").';
}

/** As `runProcess`, with `peakBytes` too: the most that the process had resident. */
export async function runWithMemory(command, settings) {
  if (!findGnuTime()) return runProcess(command, settings);
  const record = freshPath('memory.txt');
  const result = await runProcess([findGnuTime(), '-f', '%M', '-o', record, ...command], settings);
  return { ...result, peakBytes: Number(fs.readFileSync(record, 'utf8')) * 1024 };
}
