import { Literal, type Wrapper, wrapper } from '../../../core/literal.ts';

/** The fixed text around each kind of block. HTML and the tree dump differ only in this, and in list items. */
export interface Markup {
  headings: Wrapper[];
  paragraph: Wrapper;
  quote: Wrapper;
  code: Wrapper;
  image: Wrapper;
  footnoteName: Wrapper;
  footnoteEnd: Literal;
  bullets: Wrapper;
  numbers: Wrapper;
  item: Wrapper;
  table: Wrapper;
  row: Wrapper;
  cell: Wrapper;
}

const LEVELS = [1, 2, 3, 4, 5, 6];

export const HTML: Markup = {
  headings: LEVELS.map((level) => wrapper(`<h${level}>`, `</h${level}>\n`)),
  paragraph: wrapper('<p>', '</p>\n'),
  quote: wrapper('<blockquote>', '</blockquote>\n'),
  code: wrapper('<div class="long-code">', '</div>\n'),
  image: wrapper('<img src="', '">\n'),
  footnoteName: wrapper('<div class="footnote" id="', '">'),
  footnoteEnd: new Literal('</div>\n'),
  bullets: wrapper('<ul>\n', '</ul>\n'),
  numbers: wrapper('<ol>\n', '</ol>\n'),
  item: wrapper('<li>', '</li>\n'),
  table: wrapper('<table>\n', '</table>\n'),
  row: wrapper('<tr>\n', '</tr>\n'),
  cell: wrapper('<td>', '</td>\n'),
};

export const DUMP_ROOT = 'NT_ROOT: 0\n';

export function createDumpMarkup(): Markup {
  return {
    headings: LEVELS.map((level) => wrapper(`  NT_TITLE: ${level} `, '\n')),
    paragraph: wrapper('  NT_PARAGRAPH: 0 ', '\n'),
    quote: wrapper('  NT_BLOCKQUOTE: 0 ', '\n'),
    code: wrapper('  NT_LONG_CODE: 0 ', '\n'),
    image: wrapper('  NT_IMAGE: 0 ', '\n'),
    footnoteName: wrapper('  NT_FOOTNOTE: 0 ', ' '),
    footnoteEnd: new Literal('\n'),
    bullets: wrapper('  NT_U_LIST: 0\n', ''),
    numbers: wrapper('  NT_O_LIST: 0\n', ''),
    item: wrapper('    NT_LIST_ITEM: ', '\n'),
    table: wrapper('  NT_TABLE: 0\n', ''),
    row: wrapper('    NT_TABLE_ROW: 0\n', ''),
    cell: wrapper('      NT_TABLE_ITEM: 0 ', '\n'),
  };
}
