// Inputs whose size is proportional to n, and whose cost must be too.
const OPENERS = [
  '%*',
  '%_',
  '%[',
  '%![',
  '%#',
  '%I',
  '%m',
  '%M',
  '%B',
  '%B\n',
  '%C',
  '%<1',
  '%d',
  '%d$\n',
  '%U',
  '%TH',
];

/** Each family makes an input whose size is proportional to n. A clear refusal is as good a result as HTML. */
export const families = {
  ...Object.fromEntries(OPENERS.map((opener) => [`unclosed ${JSON.stringify(opener)}`, (n) => `${opener}a`.repeat(n)])),
  'unclosed openers on many lines': (n) => '%*a\n'.repeat(n),
  'unclosed URLs': (n) => '%[a]('.repeat(n),
  'failed attempts that close their parent': (n) => '%*a%M\n'.repeat(n),
  'long run read at every level': (n) => `${'%*a'.repeat(n)}${'%p%'.repeat(n)}$`,
  'list that fails at its end': (n) => `%C${'%Ua%\n'.repeat(n)}%U$`,
  'tables that share their cells': (n) => `%*${'%TH%B\n'.repeat(n)}B%${'$a'.repeat(n)}[`,
  'deep nesting': (n) => `${'%*a '.repeat(n)}${'% '.repeat(n)}`,
  'deep links': (n) => `${'%[a'.repeat(n)}${'](u)%'.repeat(n)}`,
  'nested headings': (n) => `%#%#%#%#${'"a" '.repeat(n)}%%%%`,
  'long table': (n) => `%T\nHa%\n${'Ra$b%\n'.repeat(n)}%`,
  'padded header': (n) => `#+HEAD_TITLE: a${' '.repeat(n)}b\n#+TITLE:\n#+DESCRIPTION:\n#+DATE:\n#+TAGS:\n`,
  'one huge line': (n) => 'word <b> '.repeat(n),
  'many lines of HTML': (n) => '<br>\n'.repeat(n),
};
