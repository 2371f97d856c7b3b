// Each family makes an input whose size is proportional to n. A clear refusal is as good a result as JSON.
import { numbered } from '../numbered.js';

export const families = {
  'unclosed lists': (n) => `"a">~<${'[\n'.repeat(n)}`,
  'unclosed blocks': (n) => '"a">~<|\n'.repeat(n),
  'deep lists': (n) => `"a">~<${'['.repeat(n)}${']'.repeat(n)}`,
  'one key at every depth': (n) => `${'"a">~<|'.repeat(n)}${'|'.repeat(n)}`,
  'many keys': (n) => numbered(n, (i) => `"${i}">~<1\n`),
  'many blocks after many keys': (n) => `${numbered(n, (i) => `"${i}">~<1\n`)}"a">~<[${'|"0">~<1|,'.repeat(n)}]`,
  'unclosed string of escapes': (n) => `"a">~<"${'\\"'.repeat(n)}`,
  'a string of many lines': (n) => `"a">~<"${'word\n'.repeat(n)}"`,
  'a key of many lines': (n) => `"${'word\n'.repeat(n)}">~<1`,
  'control characters': (n) => `"a">~<"${'\u0001'.repeat(n)}"`,
  'one huge number': (n) => `"a">~<${'0'.repeat(n)}.${'9'.repeat(n)}`,
  'one huge line': (n) => `"a">~<[${'"word", '.repeat(n)}]`,
};
