// Runs one of a document's commands, with no shell.
import type { SpawnSyncReturns } from 'node:child_process';
import type { Place } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import { howToRaise } from '../../core/limits.ts';
import { nodeModule } from '../../core/platform.ts';
import type { MerryOptions } from './options.ts';

const DEFAULT_TIMEOUT_MS = 30_000;
/** A command's output is copied several times on its way, so it gets only a share of the limit on held bytes. */
const SHARES_OF_HELD_BYTES = 8;
const LONGEST_QUOTE = 500;

interface ProcessResult {
  output: Uint8Array;
  standardError: string;
}

/** `: ` and the end of a command's standard error, for a message. */
export function quoteStandardError(text: string): string {
  const trimmed = text.trim();
  if (trimmed === '') return '';
  return trimmed.length > LONGEST_QUOTE ? `: …${trimmed.slice(-LONGEST_QUOTE)}` : `: ${trimmed}`;
}

function whyNotStarted(error: NodeJS.ErrnoException, name: string, folder: string): string {
  if (!nodeModule<typeof import('node:fs')>('node:fs')?.existsSync(folder))
    return `there is no folder ${folder} to run in`;
  if (error.code === 'ENOENT') return name.includes('/') ? 'there is no such file' : 'it is not on the PATH';
  if (error.code === 'EACCES') return 'it is not executable';
  if (error.code === 'E2BIG') return 'its arguments are too long';
  return error.code === 'ERR_INVALID_ARG_VALUE' ? 'its name is empty or a word holds a NUL' : error.message;
}

/** Throws a CompileError at `place` unless the command runs and exits with 0. */
export function runProcess(doc: Doc<MerryOptions>, words: string[], input: Uint8Array, place: Place): ProcessResult {
  const [name, ...args] = words;
  const fail = (code: string, what: string, hint?: string): Error =>
    doc.error(code, place, `the command "${name}" ${what}`, hint);
  const processes = nodeModule<typeof import('node:child_process')>('node:child_process');
  const path = nodeModule<typeof import('node:path')>('node:path');
  if (processes === undefined || path === undefined) throw fail('merry-command-start', 'can run only in Node');

  const cwd = path.dirname(doc.options.filename ?? '.');
  const timeout = Math.ceil(Math.min(doc.options.execTimeout ?? DEFAULT_TIMEOUT_MS, Number.MAX_SAFE_INTEGER));
  const maxBuffer = Math.ceil(doc.limits.heldBytes / SHARES_OF_HELD_BYTES);
  let result: Partial<SpawnSyncReturns<Buffer>>;
  try {
    result = processes.spawnSync(name, args, { input, cwd, timeout, maxBuffer, killSignal: 'SIGKILL' });
  } catch (error) {
    result = { error: error as Error };
  }

  const error = result.error as NodeJS.ErrnoException | undefined;
  if (error?.code === 'ETIMEDOUT') {
    const hint = 'allow it more milliseconds with the option execTimeout or merryc --exec-timeout';
    throw fail('merry-command-timeout', `did not finish in ${timeout} ms`, hint);
  }
  if (error?.code === 'ENOBUFS') {
    const what = `wrote more than ${maxBuffer} bytes, 1/${SHARES_OF_HELD_BYTES} of the heldBytes limit`;
    throw fail('merry-command-output', what, howToRaise('heldBytes'));
  }
  // Any other error of a command that did start is about input that it chose not to read.
  if (error !== undefined && !result.pid)
    throw fail('merry-command-start', `cannot start: ${whyNotStarted(error, name, cwd)}`);
  const standardError = String(result.stderr);
  if (result.status === 0) return { output: result.stdout as Buffer, standardError };
  const ending = result.signal ? `was ended by ${result.signal}` : `exited with status ${result.status}`;
  throw fail('merry-command-failed', ending + quoteStandardError(standardError));
}
