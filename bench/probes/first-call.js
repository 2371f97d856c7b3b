// Times the library's import, and then the first compile of the process.
import fs from 'node:fs';
import { answerWith, succeeded } from './job.js';

const now = () => process.uptime() * 1000;

await answerWith(async ({ library, dialect, file }) => {
  const source = fs.readFileSync(file);
  const started = now();
  const { compile } = await import(library);
  const imported = now();
  const result = compile(source, { dialect, filename: file });
  const compiled = now();
  succeeded(result);
  return { ms: compiled - imported, importMs: imported - started, calibrationMs: started };
});
