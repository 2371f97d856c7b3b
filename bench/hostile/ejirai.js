// Each family makes an input whose size is proportional to n. A clear refusal is as good a result as HTML.
import { families as textFamilies } from './jirai.js';
import { families as dataFamilies } from './jmu.js';

function inSection(section, inner, wrap) {
  return Object.fromEntries(Object.entries(inner).map(([name, make]) => [`${section}: ${name}`, (n) => wrap(make(n))]));
}

export const families = {
  ...inSection('data', dataFamilies, (data) => `(^-^)\n${data}\n(^-^)\n`),
  ...inSection('text', textFamilies, (text) => `(^-^)\n(^-^)\n${text}\n(^-^)\n`),
  'empty lines before the first fence': (n) => ' \n'.repeat(n),
  'almost fences': (n) => `(^-^)\n(^-^)\n${'(^-^)  a\n'.repeat(n)}`,
  'lines that end in a fence': (n) => `(^-^)\n(^-^)\n${'a (^-^)\n'.repeat(n)}`,
  'empty lines after such a line': (n) => `(^-^)\n(^-^)\na (^-^)${'\n'.repeat(n)}`,
};
