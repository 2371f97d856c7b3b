// Times warm passes over one dialect's documents, in turns with the plain loop on the same bytes.
import { escapeAndCopy, LONGEST_ENTITY } from './escape-loop.ts';
import { answerWith, type DocumentJob, type Library, readFileSync, succeeded } from './job.ts';
import { type Effort, race } from './race.ts';

export interface WarmJob extends DocumentJob {
  effort: Effort;
  /** The entry of another build, which takes its turns too, as `beforeMs`. */
  before?: string;
}

await answerWith(async ({ library, before, dialect, files, options: given, effort }: WarmJob) => {
  const documents = files.map((file) => ({
    source: readFileSync(file),
    options: { ...given, dialect, filename: file },
  }));
  const out = new Uint8Array(LONGEST_ENTITY * documents.reduce((most, { source }) => Math.max(most, source.length), 0));
  const passOf = ({ compile }: Library) => {
    const compileAll = () => documents.map(({ source, options }) => succeeded(compile(source, options)).html);
    // Here an error is thrown as it is, with its diagnostics.
    compileAll();
    return compileAll;
  };
  const tasks = {
    ms: passOf(await import(library)),
    calibrationMs: () => documents.map(({ source }) => escapeAndCopy(source, out)),
  };
  return race(before === undefined ? tasks : { ...tasks, beforeMs: passOf(await import(before)) }, effort);
});
