// Each family makes an input whose size is proportional to n. A clear refusal is as good a result as HTML.
import { numbered } from '../numbered.js';

export const families = {
  'unclosed styles': (n) => '*~_'.repeat(n),
  'unclosed brackets': (n) => '[a\n'.repeat(n),
  'unclosed qualifiers': (n) => '[a]{'.repeat(n),
  'unclosed verbatim': (n) => `a \`\`${'`a\n'.repeat(n)}`,
  'unclosed fence': (n) => `\`\`\n${'`a\n'.repeat(n)}`,
  'deep list': (n) => `${'-- '.repeat(n)}a`,
  'deep indented blocks': (n) => `${'--  '.repeat(n)}a\n${'\n'.repeat(n)}`,
  'deep links': (n) => `${'['.repeat(n)}a${']{t}'.repeat(n)}\n| href t /a\n`,
  'many tags, then their directives': (n) =>
    numbered(n, (i) => `[a]{${i}}\n\n`) + numbered(n, (i) => `| href ${i} /a\n`),
  'one element with many tags': (n) => `[a]{${numbered(n, (i) => `${i},`)}}\n${numbered(n, (i) => `| href ${i} /a\n`)}`,
  'directives that reach nothing': (n) => `${'[a]{t}\n'.repeat(n)}# a\n${'| href t /a\n'.repeat(n)}`,
  'links behind an undecided one': (n) => `[a]{x}\n${'[a]{t}\n| href t /a\n'.repeat(n)}`,
  'empty spans behind an undecided link': (n) => `[a]{x}${'[]'.repeat(n)}\n${'| a\n'.repeat(n)}`,
  'many margins': (n) => `# a\n${'## b\n<\nc\n'.repeat(n)}`,
  'many lints': (n) => 'a\n *b\n\n\n'.repeat(n),
  'one huge line': (n) => 'word <b> '.repeat(n),
  'one huge paragraph': (n) => 'word\n'.repeat(n),
};
