// Each family makes an input whose size is proportional to n. A clear refusal is as good a result as HTML.
import { numbered } from '../numbered.js';
import { families as commonFamilies } from './commonmark.js';

export const families = {
  ...commonFamilies,
  'wide table with short rows': (n) => `${'|a'.repeat(n)}\n${'|-'.repeat(n)}\n${'b\n'.repeat(n)}`,
  'one long table': (n) => `a|b\n-|-\n${'c|d \\| e\n'.repeat(n)}`,
  'delimiter rows that do not fit': (n) => `a\n${'-|-\n-|-|-\n'.repeat(n)}`,
  'mismatched tildes': (n) => `~a ${'*b '.repeat(n)}${'c~~ '.repeat(n)}`,
  'emphasis among tildes': (n) => `a${'~~~*'.repeat(n)}`,
  'bad hosts': (n) => 'www._'.repeat(n),
  'bad URLs': (n) => 'http://a_'.repeat(n),
  'parentheses after a URL': (n) => `www.a.b/${')'.repeat(n)}${'&a;'.repeat(n)}`,
  'URLs in brackets': (n) => `${'!['.repeat(n)}${'http://a '.repeat(n)}`,
  'at signs': (n) => 'a@'.repeat(n) + 'a@b.c '.repeat(n),
  'many footnotes': (n) => numbered(n, (i) => `a[^${i}]\n\n`) + numbered(n, (i) => `[^${i}]: b\n`),
  'one footnote many times': (n) => `[^a]: b\n\n${'[^a] '.repeat(n)}`,
  'nested footnote references': (n) => `${'[^'.repeat(n)}a${']'.repeat(n)}`,
  'nested footnotes and blank lines': (n) => `${'[^a]:'.repeat(n)}b${'\n'.repeat(n)}`,
  'expanded reference in footnotes': (n) => `[a]: ${'u'.repeat(n)}\n\n${'[^b]: [a]\n'.repeat(n)}`,
  'unclosed front matter': (n) => `---\n${'a: b\n-\n'.repeat(n)}`,
  'long front matter': (n) => `---\n${numbered(n, (i) => `k${i}: v\n`)}---\n`,
};
