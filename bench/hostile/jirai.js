// Each family makes an input whose size is proportional to n. A clear refusal is as good a result as HTML.
export const families = {
  'unclosed code': (n) => `a ${'<'.repeat(n)}`,
  'unclosed links': (n) => '>(%['.repeat(n),
  'unclosed images': (n) => '>($['.repeat(n),
  'almost links': (n) => '>('.repeat(n),
  'crossed markers': (n) => '_*'.repeat(n),
  'spans that each hold a stray marker': (n) => '_*a_'.repeat(n),
  'stray markers before a huge line': (n) => `_*${'word & '.repeat(n)}`,
  'deep heading': (n) => '<3'.repeat(n),
  'trailing blanks': (n) => `a${' '.repeat(n)}#a${' '.repeat(n)}`,
  'one huge line': (n) => 'word & '.repeat(n),
  'one huge list': (n) => '~ a\n# b\n'.repeat(n),
  'many warnings': (n) => 'a_b <\n'.repeat(n),
};
