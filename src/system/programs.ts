// Running git, gpg and tidy: from PATH, with a list of arguments, and never through a shell.
import { fileError } from '../core/diagnostic.ts';
import { errorCode } from './files.ts';

const PACKAGES = { git: 'git', gpg: 'gnupg', tidy: 'tidy' };

interface Invocation {
  /** The code of the diagnostic, if the program cannot be run. */
  code: string;
  input?: string;
  env?: NodeJS.ProcessEnv;
}

interface Exit {
  status: number;
  stdout: Buffer;
  /** Trimmed. */
  stderr: string;
}

/** Throws a CompileError if the program cannot start or is killed. */
export function runProgram(program: keyof typeof PACKAGES, args: string[], { code, input, env }: Invocation): Exit {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const fail = (problem: string, hint?: string): Error =>
    fileError(code, `${program} ${problem}`, undefined, undefined, hint);
  if (args.some((arg) => arg.includes('\0'))) throw fail('cannot be given a NUL character');
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, { input, env, maxBuffer: Infinity });
  if (errorCode(error) === 'ENOENT') {
    throw fail('is needed, but is not on PATH', `install it, for example with "apt-get install ${PACKAGES[program]}"`);
  }
  // A program that fails before it has read its input has its own words for why.
  if (error !== undefined && !status) throw fail(`cannot be run: ${error.message}`);
  if (status === null) throw fail(`was stopped by ${signal}`);
  return { status, stdout, stderr: String(stderr).trim() };
}
