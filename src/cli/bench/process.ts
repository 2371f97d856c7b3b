// Runs and times whole processes.
import type { ChildProcess } from 'node:child_process';
import { CompileError, type Diagnostic } from '../../core/diagnostic.ts';
import { path } from '../../system/node.ts';
import { BenchError } from './report.ts';
import { freshFile } from './scratch.ts';

export interface ProcessSettings {
  cwd?: string;
  /** Chunks for its standard input. */
  input?: Iterable<Uint8Array>;
  onOutput?(chunk: Uint8Array): void;
  timeoutMs?: number;
}

/** Each of these makes Node slower to start or to run, whatever it is running. */
const SLOWING_VARIABLES = ['NODE_EXTRA_CA_CERTS', 'NODE_OPTIONS', 'NODE_V8_COVERAGE'];
const DEFAULT_TIMEOUT_MS = 600_000;
const HAS_GROUPS = process.platform !== 'win32';

const running = new Set<ChildProcess>();
process.prependListener('exit', () => running.forEach(stop));

/** Stops the child's whole group, since the work may be in a process that a wrapper started. */
function stop({ pid }: ChildProcess): void {
  try {
    if (pid !== undefined) process.kill(HAS_GROUPS ? -pid : pid, 'SIGKILL');
  } catch {
    // It has already ended.
  }
}

/** Exiting, unlike dying of the signal, runs the handlers that stop children and remove scratch files. */
export function exitOnSignals(): void {
  process.on('SIGINT', () => process.exit(130));
  process.on('SIGTERM', () => process.exit(143));
}

function cleanEnvironment(): NodeJS.ProcessEnv {
  // Node hands NODE_V8_COVERAGE on to a child unless the name is there, so these are unset and not left out.
  return { ...process.env, ...Object.fromEntries(SLOWING_VARIABLES.map((name) => [name, undefined])) };
}

/** Warnings may come first, and say nothing of why it failed. */
function firstErrorIn(stderr: string): string {
  const lines = stderr.trim().split('\n');
  const line = lines.find((text) => /^(?!\s).*error: /i.test(text)) ?? lines[0];
  return line && `: ${line}`;
}

/** Resolves to the time from launch to exit, if the command exits 0. */
export async function runProcess(command: string[], settings: ProcessSettings = {}): Promise<{ ms: number }> {
  const { cwd, input, onOutput, timeoutMs = DEFAULT_TIMEOUT_MS } = settings;
  const { spawn } = process.getBuiltinModule('node:child_process');
  const { pipeline } = process.getBuiltinModule('node:stream/promises');
  const env = cleanEnvironment();
  const start = performance.now();
  const child = spawn(command[0], command.slice(1), {
    cwd,
    env,
    stdio: [input ? 'pipe' : 'ignore', onOutput ? 'pipe' : 'ignore', 'pipe'],
    detached: HAS_GROUPS,
  });
  running.add(child);
  let stderr = '';
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    stop(child);
  }, timeoutMs);
  child.stderr?.setEncoding('utf8').on('data', (text) => (stderr += text));
  if (onOutput) child.stdout?.on('data', onOutput);
  const feeding = input && child.stdin && pipeline(input, child.stdin).catch((error) => error);
  const fault = await new Promise<string | undefined>((resolve) => {
    child.on('error', ({ message }) => resolve(message));
    child.on('close', (code, signal) => resolve(code === 0 ? undefined : (signal ?? `exit code ${code}`)));
  });
  const ms = performance.now() - start;
  clearTimeout(timer);
  running.delete(child);
  if (timedOut) throw new BenchError(`stopped after ${timeoutMs / 1000} s`);
  if (fault !== undefined) throw new BenchError(`ended with ${fault}${firstErrorIn(stderr)}`);
  if (await feeding) throw new BenchError('ended before it had read all of its input');
  return { ms };
}

let emptyScript: string | undefined;

/** Node's own start and end. */
export function timeEmptyNode(): Promise<{ ms: number }> {
  emptyScript ??= freshFile('empty.cjs', '');
  return runProcess([process.execPath, emptyScript]);
}

/** One of the scripts of probes/, as the package holds it. */
export function packagedProbe(name: string): string {
  return path.join(import.meta.dirname, 'probes', name);
}

/** Runs a script on `job` in a new process, whose JIT state is its own. Resolves to its answer: see probes/job.ts. */
export async function runProbe<Answer>(
  script: string,
  job: object,
  { nodeFlags = [], timeoutMs }: { nodeFlags?: string[]; timeoutMs?: number } = {},
): Promise<Answer> {
  const chunks: Uint8Array[] = [];
  const command = [process.execPath, ...nodeFlags, script, freshFile('job.json', JSON.stringify(job))];
  await runProcess(command, { timeoutMs, onOutput: (chunk) => chunks.push(chunk) });
  const reply: { answer: Answer; failure?: string; errors?: Diagnostic[] } = JSON.parse(String(Buffer.concat(chunks)));
  if (reply.errors !== undefined) throw new CompileError(reply.errors);
  if (reply.failure !== undefined) throw new BenchError(reply.failure);
  return reply.answer;
}
