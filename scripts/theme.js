// Builds dist/theme: the stylesheets, scripts and fonts that documentation sites are given.
import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';
import { ROOT } from './plugins.js';

const SOURCE = 'src/sites/docs/theme';
const GRAMMARS = 'node_modules/@highlightjs/cdn-assets/languages';
const KATEX = 'node_modules/katex/dist';

/** Names that other highlighters know, and the nearest grammar. */
const MORE_ALIASES = {
  bash: ['ksh', 'fish', 'shellscript', 'dotenv', 'env'],
  shell: ['shell-session', 'sh-session', 'bash-session', 'terminal'],
  xml: ['vue', 'vue-html', 'svelte', 'astro', 'htm', 'go-html-template'],
  markdown: ['mdx'],
  python: ['python3', 'py3'],
  x86asm: ['asm', 'nasm'],
  django: ['jinja2', 'j2', 'liquid', 'nunjucks', 'njk'],
  apache: ['htaccess'],
  ini: ['cfg', 'editorconfig'],
  cpp: ['cuda'],
};

/** Grammars name others for rare cases, such as CSS in a JavaScript string. These load only the ones given here. */
const EMBEDDED = { javascript: [], typescript: [], yaml: [], perl: [], pgsql: [], dart: [], nix: [], markdown: [] };
const WITH_MARKUP = ['jsx', 'tsx'];

function write(name, content) {
  const file = path.join(ROOT, 'dist/theme', name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

/** Copies the grammars, and returns those that each name of a language needs. */
function writeGrammars(hljs) {
  const languages = {};
  const owners = new Map();
  for (const file of fs.readdirSync(path.join(ROOT, GRAMMARS)).filter((name) => name.endsWith('.min.js'))) {
    const name = file.replace('.min.js', '');
    if (name === 'plaintext') continue;
    const script = fs.readFileSync(path.join(ROOT, GRAMMARS, file), 'utf8');
    const more = MORE_ALIASES[name];
    const aliases = more ? `hljs.registerAliases(${JSON.stringify(more)},{languageName:"${name}"});` : '';
    write(`languages/${name}.js`, script + aliases);
    new Function('hljs', script)(hljs);
    const embedded = EMBEDDED[name] ?? [...script.matchAll(/subLanguage:"([\w-]+)"/g)].map(([, other]) => other);
    languages[name] = [...new Set([name, ...embedded])];
    for (const alias of [...(hljs.getLanguage(name).aliases ?? []), ...(more ?? [])])
      owners.set(alias.toLowerCase(), name);
  }
  for (const [alias, name] of owners) languages[alias] ??= languages[name];
  for (const alias of WITH_MARKUP) languages[alias] = [...languages[alias], 'xml'];
  return languages;
}

/** Every browser that KaTeX runs in reads WOFF2, so the other formats are left out. Returns the fonts' names. */
function writeMathStyles() {
  const css = fs.readFileSync(path.join(ROOT, KATEX, 'katex.min.css'), 'utf8');
  write('math/katex.css', css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, ''));
  const fonts = fs.readdirSync(path.join(ROOT, KATEX, 'fonts')).filter((name) => name.endsWith('.woff2'));
  for (const font of fonts) write(`math/fonts/${font}`, fs.readFileSync(path.join(ROOT, KATEX, 'fonts', font)));
  return fonts;
}

function bundle(entryPoints, library) {
  const notice = library && JSON.parse(fs.readFileSync(path.join(ROOT, 'node_modules', library, 'package.json')));
  const licence = library && fs.readFileSync(path.join(ROOT, 'node_modules', library, 'LICENSE'), 'utf8');
  return esbuild.build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir: 'dist/theme',
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2020',
    legalComments: 'none',
    // A site that is published passes the library on, and so must carry its licence.
    banner: library ? { js: `/*! ${notice.name} ${notice.version}\n${licence}*/` } : {},
    metafile: true,
    logLevel: 'warning',
  });
}

/** Returns the files that went into it, for the notices. */
export async function buildTheme() {
  const results = await Promise.all([
    bundle({ site: `${SOURCE}/browser/site.ts`, search: `${SOURCE}/browser/search/panel.ts` }),
    bundle({ site: `${SOURCE}/styles/site.css`, dialects: `${SOURCE}/styles/dialects.css` }),
    bundle({ highlight: `${SOURCE}/browser/highlight.ts` }, '@highlightjs/cdn-assets'),
    bundle({ 'math/katex': `${SOURCE}/browser/math.ts` }, 'katex'),
  ]);
  const self = {};
  new Function('self', fs.readFileSync(path.join(ROOT, 'dist/theme/highlight.js'), 'utf8'))(self);
  write('index.json', JSON.stringify({ languages: writeGrammars(self.hljs), fonts: writeMathStyles() }));
  return results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
