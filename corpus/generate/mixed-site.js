import { generateFolder, PAGE_SIZE } from './folder.js';
import { loadDocumentGenerator } from './index.js';

const EXTENSIONS = {
  gfm: '.md',
  cmf: '.cmf',
  rhino: '.rhino',
  merry: '.md2',
  annascript: '.ascr',
  jirai: '.jirai',
  ejirai: '.ejirai',
  jmu: '.jmu',
  mmu: '.mmu',
  campfire: '.campfire',
};

/** The dialects take turns, page by page. */
export async function generateSite(random, pages) {
  const generators = await Promise.all(Object.keys(EXTENSIONS).map(loadDocumentGenerator));
  const extensions = Object.values(EXTENSIONS);
  return generateFolder(pages, (index) => {
    const turn = index % generators.length;
    return [extensions[turn], generators[turn](random, PAGE_SIZE)];
  });
}
