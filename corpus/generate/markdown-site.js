import { generateFolder, PAGE_SIZE } from './folder.js';
import { generateDocument } from './gfm.js';
import { title } from './prose.js';

/** Each page has its title in front matter, as in most documentation sets. */
export function generateSite(random, pages) {
  return generateFolder(pages, () => [
    '.md',
    `---\ntitle: ${title(random)}\n---\n\n${generateDocument(random, PAGE_SIZE)}`,
  ]);
}
