// The sets of Markdown on which millrace is compared with its peers. `load` returns a set's files.
import path from 'node:path';
import { generateDocument, generateLists, generateNonAscii, generateTables } from '../../corpus/generate/gfm.js';
import { DEFAULT_SEED } from '../../corpus/generate/index.js';
import { createRandom } from '../../corpus/generate/prose.js';
import { Folder, freshFile, KB, MB, UsageError } from '../shared.js';
import { PAGE_BYTES, realTexts } from './real.js';

const write = (texts) => texts.map((text) => freshFile('page.md', text));

function generated(generate, total, each) {
  const random = createRandom(DEFAULT_SEED);
  return Array.from({ length: Math.ceil(total / each) }, () => generate(random, each));
}

/** Pages of 11 KB on average: real ones with --real, and otherwise generated prose. */
export function pageTexts({ real }, pages) {
  const total = pages * PAGE_BYTES;
  return real.length > 0 ? realTexts(real, total, PAGE_BYTES) : generated(generateDocument, total, PAGE_BYTES);
}

export function describePages({ real }) {
  return real.length > 0 ? 'Real documents' : 'Generated prose';
}

export function userSet(corpus) {
  const files = new Folder(corpus).documents.get('gfm');
  if (files === undefined) throw new UsageError(`${corpus} holds no Markdown`);
  return { name: 'corpus', title: path.basename(corpus), load: () => files };
}

export function markdownSets(settings) {
  const { real, quick } = settings;
  const total = quick ? 20 * KB : 500 * KB;
  const set = (name, title, generate, each = 10 * KB) => ({
    name,
    title,
    load: () => write(generated(generate, total, each)),
  });
  const main = set('real', describePages(settings), generateDocument);
  return [
    real.length > 0 ? { ...main, load: () => write(realTexts(real, quick ? total : MB)) } : main,
    set('small', '1 KB documents', generateDocument, KB),
    set('tables', 'Table-heavy', generateTables),
    set('lists', 'List-heavy', generateLists),
    set('non-ascii', 'Non-ASCII', generateNonAscii),
  ];
}
