import { generateBody, SPANS } from './mmu.js';
import { title } from './prose.js';

const PAGE_SIZE = 10_000;
const PAGES_IN_FOLDER = 25;
const FOLDERS_IN_GROUP = 10;
const TAGS = ['water', 'stones', 'repairs', 'harvest', 'flour', 'accounts', 'floods', 'gears'];

const CONFIG = `input = pages
output = html
template = page.tpl
copy = ["style.css"]
char_replace = {"é": "&eacute;", "ü": "&uuml;"}
`;

const TEMPLATE = `<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>{title}</title><link rel="stylesheet" href="{css_name}"></head>
<body>
<nav>{groupmenu_content}{menu_toplevel}{menu_submenu}</nav>
<main>{file_content}</main>
</body>
</html>
`;

function groupOf(page) {
  return `part-${Math.floor(page / (PAGES_IN_FOLDER * FOLDERS_IN_GROUP))}/`;
}

function nameOf(page) {
  return page === 0 ? 'index' : `${groupOf(page)}topic-${Math.floor(page / PAGES_IN_FOLDER)}/page-${page}`;
}

function* generateFiles(random, pages) {
  const spans = [...SPANS, (text) => `[/${nameOf(random.between(0, pages - 1))}|${text}]`];
  const menu = [];
  const groups = new Map();
  for (let page = 0; page < pages; page++) {
    const heading = title(random);
    const isEntry = page % 10 === 5;
    const options = `title: ${heading}\n${isEntry ? `blog-date: 2030-0${random.between(1, 9)}-15-${page}\n` : ''}`;
    const lists = page === 0 ? '[blog-overview]\n[taglist]\n' : '';
    const end = `[tag:${random.pick(TAGS)}] [tag:${random.pick(TAGS)}]\n${isEntry ? '[blog-nav]\n' : ''}${lists}`;
    const body = generateBody(random, PAGE_SIZE, spans);
    yield [
      `pages/${nameOf(page)}.txt`,
      `${options}\n== ${heading}\n${page % 4 === 0 ? '[toc]\n' : ''}\n${body}\n${end}`,
    ];
    menu.push(`[${nameOf(page)}|${heading}]\n`);
    if (page > 0 && !groups.has(groupOf(page)))
      groups.set(groupOf(page), `[${groupOf(page)}|${nameOf(page)}|Part ${groups.size + 1}]\n`);
  }
  yield ['pages/menu.txt', menu.join('')];
  yield ['pages/group.txt', `[|index|Home]\n${[...groups.values()].join('')}`];
  yield ['pages/by-tags.txt', 'title: About {tag}\n\n== About {tag}\n'];
  yield ['mmu2html.ini', CONFIG];
  yield ['page.tpl', TEMPLATE];
  yield ['style.css', 'body { max-width: 46rem; margin: auto; }\n'];
}

/** A site of about 10 KB a page, with menus, groups, tags, a blog and links between the pages. */
export function generateSite(random, pages) {
  return { files: generateFiles(random, pages), args: ['-c', 'mmu2html.ini'] };
}
