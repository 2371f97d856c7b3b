// A probe's side of support/probe.js.
import fs from 'node:fs';

/** Gives `measure` the job that the command line names, and prints what it answers or why it failed. */
export async function answerWith(measure) {
  try {
    console.log(JSON.stringify({ answer: await measure(JSON.parse(fs.readFileSync(process.argv[2], 'utf8'))) }));
  } catch (error) {
    console.log(JSON.stringify({ failure: error.message }));
  }
}

/** A compile that stops at an error is fast and means nothing. */
export function succeeded(result) {
  const error = result.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${error.file}:${error.line}: ${error.message} [${error.code}]`);
  return result;
}
