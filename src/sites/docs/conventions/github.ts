// A folder of Markdown as GitHub shows it. Hugo's, Zola's, Jekyll's and Docusaurus's folders are read this way too.
import { createDiagnostic } from '../../../core/diagnostic.ts';
import { Byte } from '../../../engine/bytes.ts';
import { isWithin, realPathOf, statOf } from '../../../system/files.ts';
import { path } from '../../../system/node.ts';
import type { SourceText } from '../source/source-text.ts';
import { ConfigFile } from './config-file.ts';
import { type Convention, type Layout, type Project, USUAL_EXTENSIONS } from './convention.ts';

/** MDX's `import A from './a'` and `export const b = 1`. */
const IMPORT =
  /^(?:import (?:[\w\s{},*$]{1,1000}\sfrom\s+)?["'][^"'\n]+["'];?$|export (?:const|default|function) .+(?:\n.+)*)/gm;

/** Where Hugo, Zola and Docusaurus keep files that are published at the top, from the project's own folder. */
const STATIC_FOLDERS = ['static', 'website/static', 'assets'];
const LINK_HOOKS = ['layouts/_markup/render-link.html', 'layouts/_default/_markup/render-link.html'];
const HUGO_CONFIGS = ['hugo.toml', 'hugo.yaml'];
/** The pages are often in `docs/` or `content/en/`. */
const FOLDERS_ABOVE = ['.', '..', '../..'];

/** Those of `names` that are in `dir` or a little above it. */
function findAbove({ dir, boundary }: Project, names: string[]): string[] {
  const isThere = (file: string): boolean => statOf(file) !== undefined && isWithin(realPathOf(file), boundary ?? '/');
  return FOLDERS_ABOVE.flatMap((folder) => names.map((name) => `${folder}/${name}`)).filter((name) =>
    isThere(path.join(dir, name)),
  );
}

function read(project: Project): Layout {
  const [linkHook] = findAbove(project, LINK_HOOKS);
  if (linkHook !== undefined) {
    const file = path.join(project.dir, linkHook);
    const hint = 'a link to a bare word, which it may give a meaning, stays as it is and is not checked';
    project.diagnostics.push(
      createDiagnostic('warning', 'docs-not-run', "Hugo's render hook for links is not run", file, undefined, hint),
    );
  }
  const extensions = [...USUAL_EXTENSIONS];
  // Hugo has `\(x\)` only where it is told to pass it through.
  const configs = findAbove(project, HUGO_CONFIGS).map((name) => new ConfigFile(project, name));
  if (configs.some(({ text }) => text.includes('passthrough'))) extensions.push('math-brackets');
  return {
    pagesFolder: '',
    habits: {
      extensions,
      ids: 'github',
      hasTermIds: true,
      hasZolaIds: true,
      fragments: 'any-case',
      staticFolders: findAbove(project, STATIC_FOLDERS),
    },
    settings: {},
    indexNames: ['index', '_index', 'readme'],
    hasLinkHook: linkHook !== undefined,
  };
}

function prepare(source: SourceText): void {
  // A page of Hugo's or Jekyll's is no MDX, and may have code between two tags.
  if (source.text.search(IMPORT) < 0 || /\{\{[<%]|\{% /.test(source.prose)) return;
  source.replaceInProse(IMPORT, (_, at) => source.drop('imports', at));
}

export const github: Convention = {
  read,
  // A search is quick if its first two bytes are rare.
  triggers: ['{{', '{%', '\nimport ', 'xport '],
  hasOwnSyntax: (source) => source[0] === Byte.LowerI && source.toString('latin1', 0, 'import '.length) === 'import ',
  prepare,
  unrun: ['shortcodes', 'templates', 'components'],
};
