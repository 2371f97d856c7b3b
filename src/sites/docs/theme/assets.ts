// The theme's stylesheets, scripts and fonts, as outputs of a site. A site gets only those that its pages need.
import { encodeUtf8 } from '../../../core/utf8.ts';
import { fs, path } from '../../../system/node.ts';
import { colorsCss } from './colors.ts';
import { THEME_FOLDER, type ThemeSettings } from './settings.ts';
import { readShipped, shippedIndex } from './shipped.ts';

const STYLESHEET = `${THEME_FOLDER}site.css`;
export const DIALECTS_STYLESHEET: string = `${THEME_FOLDER}dialects.css`;
export const HIGHLIGHTER: string = `${THEME_FOLDER}highlight.js`;
export const MATH_STYLESHEET: string = `${THEME_FOLDER}math/katex.css`;
export const MATH_SCRIPT: string = `${THEME_FOLDER}math/katex.js`;
export const MERMAID: string = `${THEME_FOLDER}mermaid.js`;

/** Every page loads these, the last when its reader starts to search. */
export const SITE_ASSETS: string[] = [STYLESHEET, `${THEME_FOLDER}site.js`, `${THEME_FOLDER}search.js`];

const ASSET =
  /^(site\.(css|js)|dialects\.css|(highlight|mermaid|search|languages\/[\w-]+)\.js|math\/(katex\.(css|js)|fonts\/[\w-]+\.woff2))$/;

export function isAsset(output: string): boolean {
  return output.startsWith(THEME_FOLDER) && ASSET.test(output.slice(THEME_FOLDER.length));
}

export function grammarAsset(name: string): string {
  return `${THEME_FOLDER}languages/${name}.js`;
}

/** `assets` are the further outputs that this one loads. */
export function renderAsset(output: string, settings: ThemeSettings): { content: Uint8Array; assets: string[] } {
  if (output === MERMAID && settings.mermaid) return { content: fs.readFileSync(settings.mermaid), assets: [] };
  const shipped = readShipped(output.slice(THEME_FOLDER.length));
  const content = output === STYLESHEET ? Buffer.concat([shipped, encodeUtf8(colorsCss(settings.colors))]) : shipped;
  const fonts = output === MATH_STYLESHEET ? shippedIndex().fonts : [];
  return { content, assets: fonts.map((font) => `${THEME_FOLDER}math/fonts/${font}`) };
}

/** The script of the mermaid package that is installed for a project, if there is one. */
export function findMermaid(dir: string): string | undefined {
  for (let folder = path.resolve(dir); ; folder = path.dirname(folder)) {
    const file = path.join(folder, 'node_modules/mermaid/dist/mermaid.min.js');
    if (fs.existsSync(file)) return file;
    if (folder === path.dirname(folder)) return undefined;
  }
}
