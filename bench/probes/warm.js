// Times warm passes over one dialect's documents, beside the plain loop on the same bytes.
import fs from 'node:fs';
import { measureAllocation } from './allocation.js';
import { escapeAndCopy, LONGEST_ENTITY } from './escape-loop.js';
import { answerWith, succeeded } from './job.js';
import { race } from './race.js';

const MOST_WATCHED_PASSES = 100;

await answerWith(async ({ library, dialect, files, samples, effort }) => {
  const { compile } = await import(library);
  const load = (file) => ({ source: fs.readFileSync(file), options: { dialect, filename: file } });
  const compileAll = (list) => list.map(({ source, options }) => succeeded(compile(source, options)).html);
  const documents = files.map(load);
  const sizes = documents.map(({ source }) => source.length);
  const out = new Uint8Array(LONGEST_ENTITY * sizes.reduce((a, b) => Math.max(a, b)));
  const copyAll = () => documents.map(({ source }) => escapeAndCopy(source, out));
  const timings = race({ ms: () => compileAll(documents), calibrationMs: copyAll }, effort);

  const bytes = sizes.reduce((a, b) => a + b) || 1;
  const passes = Math.min(MOST_WATCHED_PASSES, Math.max(1, Math.round(effort.watchedBytes / bytes)));
  const allocation = measureAllocation(() => Array.from({ length: passes }, () => compileAll(documents)).flat());

  const written = samples.map(load);
  return {
    ...timings,
    ...(written.length > 0 && race({ samplesMs: () => compileAll(written) }, { ...effort, rounds: 1 })),
    keptMs: allocation.ms / passes,
    allocatedPerByte: allocation.bytes / (passes * bytes),
    collections: allocation.collections,
  };
});
