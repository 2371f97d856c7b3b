// Each family makes an input whose size is proportional to n. A clear refusal is as good a result as HTML.
export const families = {
  'unclosed links': (n) => `a ${'@['.repeat(n)}`,
  'unclosed footnotes': (n) => `a ${'[^'.repeat(n)}`,
  'unclosed footnote name': (n) => `[^${'a\n\n'.repeat(n)}`,
  'unclosed code block': (n) => `\`\`\`\n${'`a\n'.repeat(n)}`,
  toggles: (n) => `a ${'*`**'.repeat(n)}`,
  'deep list': (n) => `${'*'.repeat(n)}a\n*b`,
  'ragged table row': (n) => `---\n${'|a'.repeat(n)}|\n${'|b|\n'.repeat(n)}---\n`,
  'one huge line': (n) => 'word & '.repeat(n),
  'one huge paragraph': (n) => 'word\n'.repeat(n),
};
