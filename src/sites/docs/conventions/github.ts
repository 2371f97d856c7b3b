// A folder of Markdown as GitHub shows it. Hugo's, Zola's, Jekyll's and Docusaurus's folders are read this way too.
import type { Convention } from './convention.ts';

/** MDX's `import A from './a'` and `export const b = 1`. */
const IMPORT =
  /(?<=^|\n\n|["'];?\n)(?:import\s(?:[\w\s{},*$]{1,1000}\sfrom\s)?\s*["'][^"'\n]+["'];?(?=\n|$)|export (?:const|default|function) (?:.+\n?)+)/g;

export const github: Convention = {
  read: () => ({
    pagesFolder: '',
    habits: {
      extensions: ['math', 'callouts', 'tabs', 'attributes', 'definitions', 'emoji', 'cjk', 'markdown-in-html'],
      ids: 'github',
      fragments: 'any-case',
    },
    settings: {},
    indexNames: ['index', '_index', 'readme'],
  }),
  triggers: ['{{', '{%', '\nimport ', '\nexport '],
  prepare: (source) => source.replaceInProse(IMPORT, (_, at) => source.drop('imports', at)),
  unrun: ['shortcodes', 'templates', 'components'],
};
