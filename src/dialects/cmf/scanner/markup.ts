// The fixed text around each kind of block. HTML and the tree dump of `cmfc -A` differ only in this, and in list items.
import { Literal, type Wrapper, wrapper } from '../../../engine/literal.ts';

export class Markup {
  readonly headings: Wrapper[] = [
    wrapper('<h1>', '</h1>\n'),
    wrapper('<h2>', '</h2>\n'),
    wrapper('<h3>', '</h3>\n'),
    wrapper('<h4>', '</h4>\n'),
    wrapper('<h5>', '</h5>\n'),
    wrapper('<h6>', '</h6>\n'),
  ];
  paragraph: Wrapper = wrapper('<p>', '</p>\n');
  quote: Wrapper = wrapper('<blockquote>', '</blockquote>\n');
  code: Wrapper = wrapper('<div class="long-code">', '</div>\n');
  image: Wrapper = wrapper('<img src="', '">\n');
  footnoteName: Wrapper = wrapper('<div class="footnote" id="', '">');
  footnoteEnd: Literal = new Literal('</div>\n');
  bullets: Wrapper = wrapper('<ul>\n', '</ul>\n');
  numbers: Wrapper = wrapper('<ol>\n', '</ol>\n');
  item: Wrapper = wrapper('<li>', '</li>\n');
  table: Wrapper = wrapper('<table>\n', '</table>\n');
  row: Wrapper = wrapper('<tr>\n', '</tr>\n');
  cell: Wrapper = wrapper('<td>', '</td>\n');
}

export const HTML: Markup = new Markup();

export const DUMP_ROOT = 'NT_ROOT: 0\n';

let dump: Markup | null = null;

/** It is made on first need. */
export function dumpMarkup(): Markup {
  const made = dump;
  if (made !== null) return made;
  const markup = new Markup();
  for (let i = 0; i < markup.headings.length; i++)
    markup.headings[i] = wrapper(`  NT_TITLE: ${'123456'.charAt(i)} `, '\n');
  markup.paragraph = wrapper('  NT_PARAGRAPH: 0 ', '\n');
  markup.quote = wrapper('  NT_BLOCKQUOTE: 0 ', '\n');
  markup.code = wrapper('  NT_LONG_CODE: 0 ', '\n');
  markup.image = wrapper('  NT_IMAGE: 0 ', '\n');
  markup.footnoteName = wrapper('  NT_FOOTNOTE: 0 ', ' ');
  markup.footnoteEnd = new Literal('\n');
  markup.bullets = wrapper('  NT_U_LIST: 0\n', '');
  markup.numbers = wrapper('  NT_O_LIST: 0\n', '');
  markup.item = wrapper('    NT_LIST_ITEM: ', '\n');
  markup.table = wrapper('  NT_TABLE: 0\n', '');
  markup.row = wrapper('    NT_TABLE_ROW: 0\n', '');
  markup.cell = wrapper('      NT_TABLE_ITEM: 0 ', '\n');
  dump = markup;
  return markup;
}
