// What every command shares: turning its result, a fault or a mistake in usage into messages and an exit code.
import { CompileError } from '../core/diagnostic.ts';
import { didYouMean } from '../core/nearest.ts';
import { printDiagnostics } from './print-diagnostics.ts';
import { expectShortRun } from './short-run.ts';
import { printable, ReaderGone, writeError, writeOut } from './terminal.ts';

/** A mistake on the command line. */
export class UsageError extends Error {}

function usageErrorWith(message: string, hint: string | undefined): UsageError {
  return new UsageError(hint === undefined ? message : `${message}; ${hint}`);
}

/** `written` has its dashes, and the `known` long names have none. */
export function unknownOption(written: string, known: string[]): UsageError {
  const spellings = known.map((name) => `--${name}`);
  return usageErrorWith(`unknown option ${written}`, didYouMean(written, spellings));
}

export function unknownCommand(written: string, known: Iterable<string>): UsageError {
  return usageErrorWith(`unknown command "${written}"`, didYouMean(written, known));
}

export interface Command {
  name: string;
  /** Printed after the message of a UsageError. */
  usage: string;
  usageExitCode: number;
  /** For a tool whose original prints its usage on standard output. */
  usageOnStdout?: boolean;
  /** It compiles a whole site, and then ends. */
  buildsSite?: boolean;
  /** Returns the exit code. A CompileError that it throws is printed, and gives 1. */
  main(args: string[]): number | Promise<number>;
}

function reportFailure(command: Command, error: unknown): number {
  if (error instanceof ReaderGone) return Number(process.exitCode ?? 0);
  if (error instanceof CompileError) {
    printDiagnostics(error.diagnostics);
    return 1;
  }
  if (!(error instanceof UsageError)) throw error;
  writeError(`${command.name}: ${printable(error.message)}\n`);
  (command.usageOnStdout ? writeOut : writeError)(command.usage);
  return command.usageExitCode;
}

/** Makes the function that a launcher in bin/ calls. Only a bug of ours gets past it, with its stack trace. */
export function defineCommand(command: Command): (args: string[]) => Promise<void> {
  return async (args) => {
    if (command.buildsSite) expectShortRun();
    try {
      process.exitCode = await command.main(args);
    } catch (error) {
      process.exitCode = reportFailure(command, error);
    }
  };
}
