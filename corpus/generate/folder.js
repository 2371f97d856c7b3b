// What the plain folders that `millrace build` takes have in common.

export const PAGE_SIZE = 10_000;
const PAGES_PER_FOLDER = 100;

/** `makePage(index)` returns `[extension, text]`. Pages are made one at a time, so a set may be larger than memory. */
export function generateFolder(pages, makePage) {
  function* files() {
    for (let index = 0; index < pages; index++) {
      const [extension, text] = makePage(index);
      yield [`pages/part-${Math.floor(index / PAGES_PER_FOLDER)}/page-${index}${extension}`, text];
    }
  }
  return { files: files(), args: ['build', 'pages', '-o', 'out'] };
}
