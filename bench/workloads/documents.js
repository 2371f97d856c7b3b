// A dialect's workload: `cold` is compiled as a process's first call, and `warm` and `samples` over and over.
import fs from 'node:fs';
import path from 'node:path';
import { makeDocument } from '../../corpus/generate/index.js';
import { BenchError } from '../support/errors.js';
import { listFiles, ROOT } from '../support/paths.js';
import { freshFile } from '../support/scratch.js';

/** Turns the absence of a generator into the failure of one row. */
export async function generating(work) {
  try {
    return await work();
  } catch (error) {
    throw error.code === 'ERR_MODULE_NOT_FOUND' ? new BenchError(`no generator: ${error.message}`) : error;
  }
}

/** The documents of our own in corpus/documents, which are denser in markup than generated prose. */
export function writtenDocuments(dialect, dialectOf) {
  const folder = path.join(ROOT, 'corpus', 'documents');
  const wanted = dialect === 'commonmark' ? 'gfm' : dialect;
  return fs.existsSync(folder) ? listFiles(folder).filter((file) => dialectOf(file) === wanted) : [];
}

export async function generateWorkload(dialect, { coldBytes, warmBytes }, dialectOf) {
  const write = async (bytes) => freshFile(dialect, await generating(() => makeDocument(dialect, bytes)));
  const samples = writtenDocuments(dialect, dialectOf);
  return { dialect, cold: await write(coldBytes), warm: [await write(warmBytes)], samples };
}
