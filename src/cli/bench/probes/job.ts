// A probe's side of `runProbe`. It holds nothing of the compiler, so that the library under test starts cold.
import type { Diagnostic } from '../../../core/diagnostic.ts';

/** What probes use of the library that they time, which may be another release's. */
export interface Library {
  compile(source: Uint8Array, options: object): { html: Uint8Array; diagnostics: Diagnostic[] };
  toHtml(source: string, options: object): string;
}

/** Documents of one dialect, and the library that is to compile them. */
export interface DocumentJob {
  library: string;
  dialect: string;
  files: string[];
  options?: object;
}

export const { readFileSync } = process.getBuiltinModule('node:fs');

/** Gives `measure` the job that the command line names, and prints what it answers or why it failed. */
export async function answerWith<Job>(measure: (job: Job) => Promise<unknown>): Promise<void> {
  try {
    const answer = await measure(JSON.parse(readFileSync(process.argv[2], 'utf8')));
    console.log(JSON.stringify({ answer }));
  } catch (error) {
    const { message, diagnostics } = error as Error & { diagnostics?: Diagnostic[] };
    console.log(
      JSON.stringify({ failure: message, errors: diagnostics?.filter(({ severity }) => severity === 'error') }),
    );
  }
}

/** A compile that stops at an error is fast and means nothing. */
export function succeeded<Result extends { diagnostics: Diagnostic[] }>(result: Result): Result {
  const { diagnostics } = result;
  if (diagnostics.some(({ severity }) => severity === 'error')) throw { diagnostics };
  return result;
}
