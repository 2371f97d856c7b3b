// Inputs whose size is proportional to n, and whose cost must be too.
/** Each family makes an input whose size is proportional to n. A clear refusal is as good a result as HTML. */
export const families = {
  'unclosed tags': (n) => `a ${'[a|'.repeat(n)}`,
  'unclosed tag with many fields': (n) => `[a${'|b'.repeat(n)}`,
  'many attributes': (n) => `[img:a|${'|width=1'.repeat(n)}]`,
  'unclosed HTML tags': (n) => `a ${'<b "'.repeat(n)}`,
  'unclosed comments': (n) => `a ${'<!-- -> '.repeat(n)}`,
  'unclosed comments in labels': (n) => `a ${'<!-- [a|<!--]'.repeat(n)}`,
  'unclosed entities': (n) => '&aaa'.repeat(n),
  'unclosed marks': (n) => `a${' *b _c'.repeat(n)}`,
  'one opener waits while others give up': (n) => `_a${' *b'.repeat(n)}`,
  'unclosed verbatim block': (n) => `----\n${'-----\n'.repeat(n)}`,
  'unclosed raw block': (n) => `<pre>${'</pr</\n'.repeat(n)}`,
  'deep list': (n) => Array.from({ length: Math.floor(Math.sqrt(n * 8)) }, (_, i) => `${' '.repeat(i)}- a\n`).join(''),
  'comment lines in a paragraph': (n) => 'a\n<<<\n'.repeat(n),
  'many options': (n) => 'title: a\n'.repeat(n),
  'many headings under a table of contents': (n) => `[toc]\n${'== a\n=== *b*\n'.repeat(n)}`,
  'many tables of contents': (n) => `== a\n${'[toc|limit=1]\n=== b\n'.repeat(n)}`,
  'many warnings': (n) => '[blog-list]\n'.repeat(n),
  'many warnings in one paragraph': (n) => ' a [rawinclude:b]\n'.repeat(n),
  'one huge line': (n) => 'word & '.repeat(n),
  'one huge paragraph': (n) => 'word\n'.repeat(n),
};
