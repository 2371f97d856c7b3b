// The sets of Markdown on which millrace is compared with its peers. `load` resolves to a set's files.
import fs from 'node:fs';
import path from 'node:path';
import { DEFAULT_SEED } from '../../corpus/generate/index.js';
import { createRandom } from '../../corpus/generate/prose.js';
import { UsageError } from '../support/errors.js';
import { listFiles, ROOT } from '../support/paths.js';
import { print } from '../support/report.js';
import { freshFile } from '../support/scratch.js';
import { KB } from '../support/units.js';
import { generating, writtenDocuments } from './documents.js';
import { findDocuments } from './user-corpus.js';

const BOOK = path.join(ROOT, '..', 'shared', 'real', 'gfm');

function realSet(dialectOf) {
  if (fs.existsSync(BOOK)) {
    const isChapter = (file) => file.endsWith('.md') && path.basename(file) !== 'NOTICE.md';
    return { name: 'real', title: 'Real documents', load: () => listFiles(BOOK).filter(isChapter) };
  }
  const load = () => {
    print("../shared/real/gfm is not here, so millrace's own corpus stands in for real documents.");
    return writtenDocuments('gfm', dialectOf);
  };
  return { name: 'real', title: "millrace's corpus", load };
}

function userSet(corpus, dialectOf) {
  const files = findDocuments(corpus, dialectOf).get('gfm');
  if (files === undefined) throw new UsageError(`${corpus} holds no Markdown`);
  return { name: 'corpus', title: path.basename(corpus), load: () => files };
}

export function markdownSets({ corpus, quick }, dialectOf) {
  if (corpus) return [userSet(corpus, dialectOf)];
  const total = quick ? 20 * KB : 500 * KB;
  const generated = (name, title, generator, bytes = 10 * KB) => ({
    name,
    title,
    async load() {
      const { [generator]: generate } = await generating(() => import('../../corpus/generate/gfm.js'));
      const random = createRandom(DEFAULT_SEED);
      return Array.from({ length: total / bytes }, () => freshFile(`${name}.md`, generate(random, bytes)));
    },
  });
  return [
    realSet(dialectOf),
    generated('small', '1 KB documents', 'generateDocument', KB),
    generated('tables', 'Table-heavy', 'generateTables'),
    generated('lists', 'List-heavy', 'generateLists'),
    generated('non-ascii', 'Non-ASCII', 'generateNonAscii'),
  ];
}
