import path from 'node:path';
import { dialectOf } from '../../dist/index.js';
import { ROOT, readTree } from './helpers.js';

/** The text of each of a dialect's documents in the corpus. */
export function corpusDocuments(dialect) {
  const wanted = dialect === 'commonmark' ? 'gfm' : dialect;
  const documents = Object.entries(readTree(path.join(ROOT, 'corpus', 'documents', wanted)));
  return documents.filter(([name]) => dialectOf(name) === wanted).map(([, text]) => text);
}
