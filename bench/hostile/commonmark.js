// Inputs whose size is proportional to n, and whose cost must be too.
const numbered = (n, make) => Array.from({ length: n }, (_, i) => make(i)).join('');

/** Lines or runs that grow by one each time, as many as make a size in proportion to n. */
const growing = (n, make) => numbered(Math.ceil(Math.sqrt(n * 8)), make);

/** Each family makes an input whose size is proportional to n. A clear refusal is as good a result as HTML. */
export const families = {
  'emphasis openers': (n) => '*a _b '.repeat(n),
  'emphasis closers': (n) => 'a* b_ '.repeat(n),
  'mismatched emphasis': (n) => '*a_ '.repeat(n),
  'emphasis in threes': (n) => `a**b${'c* '.repeat(n)}`,
  'nested emphasis': (n) => `${'*a **a '.repeat(n)}b${' a** a*'.repeat(n)}`,
  'one huge run': (n) => `${'*'.repeat(n)}a${'*'.repeat(n)}`,
  'open brackets': (n) => '[a'.repeat(n),
  'close brackets': (n) => 'a]'.repeat(n),
  'nested brackets': (n) => `[b]: c\n\n${'['.repeat(n)}a${']'.repeat(n)}`,
  'nested images': (n) => `${'!['.repeat(n)}a${'](b)'.repeat(n)}`,
  'links after open images': (n) => '![[]()'.repeat(n),
  'links in open emphasis': (n) => '*a [b*](c) '.repeat(n),
  'unclosed destinations': (n) => '[a](b'.repeat(n),
  'unclosed angle destinations': (n) => '[a](<b'.repeat(n),
  'unclosed titles': (n) => '[ (]('.repeat(n) + '[a](b "c'.repeat(n),
  'backtick runs': (n) => growing(n, (i) => `a${'`'.repeat(i + 1)}`),
  'escaped backticks': (n) => '\\``a'.repeat(n),
  'unclosed comments': (n) => `a ${'<!-- > '.repeat(n)}`,
  'unclosed instructions': (n) => `a ${'<? <![CDATA[ <!A '.repeat(n)}`,
  'unclosed tags': (n) => `a ${`<a b="<c d='`.repeat(n)}`,
  'unclosed autolinks': (n) => '<ab:c<a@b.'.repeat(n),
  'unknown entities': (n) => '&a;&#&b'.repeat(n),
  'deep quote': (n) => `${'>'.repeat(n)}a\n${'b\n'.repeat(n)}`,
  'deep list on one line': (n) => `${'- '.repeat(n)}a`,
  'deep list and blank lines': (n) => `${'- '.repeat(n)}a${'\n \n'.repeat(n)}`,
  'deep quoted list and blank lines': (n) => `> ${'- '.repeat(n)}a${'\n>'.repeat(n)}`,
  'deep indented list': (n) => growing(n, (i) => `${'  '.repeat(i)}- a\n`),
  'one long list': (n) => '- word\n'.repeat(n),
  'many definitions': (n) => numbered(n, (i) => `[${i}]: u\n`) + numbered(n, (i) => `[${i}] `),
  'late definitions': (n) => numbered(n, (i) => `[${i}]\n\n`) + numbered(n, (i) => `[${i}]: u\n\n`),
  'underlined definitions': (n) => '[a]: b\n===\n'.repeat(n),
  'expanded reference': (n) => `[a]: ${'u'.repeat(n)}\n\n${'[a] '.repeat(n)}`,
  'expanded reference that safe mode removes': (n) => `[a]: x:${'u'.repeat(n)}\n\n${'[a] '.repeat(n)}`,
  'expanded reference before an undefined one': (n) =>
    `[a]: ${'u'.repeat(n)}\n\n${'[a] '.repeat(50)}[x]\n\n${'b\n\n'.repeat(n)}`,
  'undefined reference': (n) => `[x]\n\n${'word\n\n'.repeat(n)}`,
  'equal headings': (n) => '# a\n# a-1\n'.repeat(n),
  'unclosed fence': (n) => `\`\`\`\`\n${'```\n'.repeat(n)}`,
  'unclosed HTML block': (n) => `<pre>\n${'</a\n\n'.repeat(n)}`,
  'blank lines in code': (n) => `    a${'\n'.repeat(n)}    b`,
  'raw HTML and bad URLs': (n) => `> ${'a <b> [c](javascript:d)\n> '.repeat(n)}`,
  'one huge line': (n) => 'word & '.repeat(n),
  'one huge paragraph': (n) => 'word  \n'.repeat(n),
};
