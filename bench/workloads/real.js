// Markdown that people wrote, from the folders of --real, cut to the sizes that the rows need.
import fs from 'node:fs';
import { createRandom } from '../../corpus/generate/prose.js';
import { Folder, KB, UsageError } from '../shared.js';

export const PAGE_BYTES = 11 * KB;
/** A changelog or a generated reference larger than this would be much of a small set on its own. */
const LARGEST_BYTES = 100 * KB;
const FRONT_MATTER = /^\ufeff?(---|\+\+\+)\r?\n.*?^\1[ \t]*(\r?\n|$)/ms;

/** Front matter goes, since the peers would take it for text. */
function readBody(file) {
  const text = fs.readFileSync(file, 'utf8');
  const match = FRONT_MATTER.exec(text);
  return match?.index === 0 ? text.slice(match[0].length) : text;
}

function* bodiesIn(folder) {
  const random = createRandom(1);
  const files = new Folder(folder).documents.get('gfm') ?? [];
  const shuffled = files.map((file) => [random.next(), file]).sort(([a], [b]) => a - b);
  for (let found = true; found; ) {
    found = false;
    for (const [, file] of shuffled) {
      const body = readBody(file);
      if (body.trim() === '' || Buffer.byteLength(body) > LARGEST_BYTES) continue;
      found = true;
      yield body;
    }
  }
  throw new UsageError(`${folder} holds no Markdown`);
}

/**
 * Texts of about `total` bytes in all, an equal share from each folder. A folder with too little is gone through again.
 * With `each`, documents of one folder are joined until the texts average that size.
 */
export function realTexts(folders, total, each = 0) {
  const sources = folders.map((folder) => ({ bodies: bodiesIn(folder), bytes: 0 }));
  const texts = [];
  for (let bytes = 0; each ? texts.length < total / each : bytes < total; ) {
    const source = sources.reduce((least, next) => (next.bytes < least.bytes ? next : least));
    const parts = [];
    do {
      parts.push(source.bodies.next().value);
      const added = Buffer.byteLength(parts.at(-1));
      source.bytes += added;
      bytes += added;
    } while (bytes < (texts.length + 1) * each);
    texts.push(parts.join('\n\n'));
  }
  return texts;
}
