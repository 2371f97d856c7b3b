import { generateDocument } from './cmf.js';
import { generateFolder, PAGE_SIZE } from './folder.js';

export function generateSite(random, pages) {
  return generateFolder(pages, () => ['.cmf', generateDocument(random, PAGE_SIZE)]);
}
