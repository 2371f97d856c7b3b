// Finds the generators by name. The same name and seed always give the same bytes.
import { createRandom } from './prose.js';

export const DEFAULT_SEED = 1;

/** Each kind of site that has a generator in KIND-site.js, and the command that builds it. */
export const SITE_COMMANDS = {
  markdown: 'millrace',
  cmf: 'millrace',
  mixed: 'millrace',
  mandy: 'mandy',
  mmu2html: 'mmu2html',
  rhino: 'rhino',
  campfire: 'campfire',
};

/** Resolves to a function `(random, size) => text`. */
export async function loadDocumentGenerator(dialect) {
  return (await import(`./${dialect}.js`)).generateDocument;
}

/** A document of about `size` bytes. */
export async function makeDocument(dialect, size, seed = DEFAULT_SEED) {
  return (await loadDocumentGenerator(dialect))(createRandom(seed), size);
}

/** Resolves to `{ files, args }`: pairs of relative path and text, and the command's arguments in that folder. */
export async function makeSite(kind, pages, seed = DEFAULT_SEED) {
  const { generateSite } = await import(`./${kind}-site.js`);
  const { files, args } = await generateSite(createRandom(seed), pages);
  return { files: Symbol.iterator in files ? files : Object.entries(files), args };
}
