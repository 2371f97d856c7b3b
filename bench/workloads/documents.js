// Documents of each dialect: generated prose, and our own written ones.
import path from 'node:path';
import { makeDocument } from '../../corpus/generate/index.js';
import { freshFile, listFiles } from '../shared.js';
import { ROOT } from '../support/paths.js';

/** The documents in corpus/documents, which are denser in markup than generated prose. */
export function writtenDocuments(dialect, dialectOf) {
  const wanted = dialect === 'commonmark' ? 'gfm' : dialect;
  return listFiles(path.join(ROOT, 'corpus', 'documents')).filter((file) => dialectOf(file) === wanted);
}

export async function generatedDocument(dialect, bytes) {
  return freshFile(dialect, await makeDocument(dialect, bytes));
}
