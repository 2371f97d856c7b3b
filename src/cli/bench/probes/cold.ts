// Times a library's import, and then its first pass over some documents. They are read before the clock starts.
import { answerWith, type DocumentJob, type Library, readFileSync, succeeded } from './job.ts';

export interface ColdJob extends DocumentJob {
  /** From strings to strings, and not from bytes to bytes. */
  asText?: boolean;
}

const now = () => process.uptime() * 1000;

await answerWith(async ({ library, dialect, files, options: given, asText }: ColdJob) => {
  const sources = files.map((file) => (asText ? readFileSync(file, 'utf8') : readFileSync(file)));
  const started = now();
  const { compile, toHtml }: Library = await import(library);
  const imported = now();
  let outputLength = 0;
  for (const [i, source] of sources.entries()) {
    const options = { ...given, dialect, filename: files[i] };
    const html = typeof source === 'string' ? toHtml(source, options) : succeeded(compile(source, options)).html;
    outputLength += html.length;
  }
  const ended = now();
  return { ms: ended - started, callMs: ended - imported, calibrationMs: started, outputLength };
});
