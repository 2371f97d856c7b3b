// Each family makes an input whose size is proportional to n. A clear refusal is as good a result as HTML.
import { numbered } from '../numbered.js';

const card = (body) => `$begin start\n${body}\n$end\n`;

export const families = {
  'unclosed labels': (n) => card('%{'.repeat(n)),
  'unclosed targets': (n) => card('%{a}('.repeat(n)),
  'unclosed labels in HTML': (n) => card(`<div>\n${'%{a}('.repeat(n)}`),
  'unclosed plugin lists': (n) => card(`%{a}(start)[${'a;'.repeat(n)}`),
  'links on one line': (n) => card('%{*a}(start)[once] '.repeat(n)),
  'unknown targets on one line': (n) => card(numbered(n, (i) => `%{a}(to${i})`)),
  'many cards': (n) => card('') + numbered(n, (i) => `$begin c${i}\n%{on}(c${(i + 1) % n})\n$end\n`),
  'cards before the start': (n) => numbered(n, (i) => `$begin c${i}\n$end\n`) + card(''),
  'long name with many links': (n) => `$begin ${'a'.repeat(n)}\n${'%{a}(start)'.repeat(n)}\n$end\n${card('')}`,
  'comments on one line': (n) => '/**/'.repeat(n) + card(''),
  'unclosed comment': (n) => `/*${'* /\n'.repeat(n)}`,
  'many settings': (n) => '$set @card_html_tag = section\n'.repeat(n) + card(''),
  'end lines in an unclosed fence': (n) => card(`\`\`\`\n${'$end\n'.repeat(n)}`),
  'missing end lines': (n) => card('$begin a\n'.repeat(n)),
  dollars: (n) => card('$'.repeat(n)),
  'deep quote': (n) => card(`${'>'.repeat(n)} %{a}(start)`),
  'one huge line': (n) => card('word & '.repeat(n)),
  'one huge card': (n) => card('word\n\n'.repeat(n)),
};
