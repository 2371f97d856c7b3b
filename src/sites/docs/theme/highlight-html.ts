// Highlights the HTML inside a `<code>`, alike in the browser and in the build.

/** The part of highlight.js that is used. */
export interface Highlighter {
  highlight(code: string, options: { language: string; ignoreIllegals: boolean }): { value: string };
  getLanguage(name: string): unknown;
  newInstance(): Highlighter;
}

/** Some grammars take quadratic time, and nobody reads a longer block. */
const LONGEST_CODE = 100_000;
const ESCAPED: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  nbsp: '\u00a0',
  '#39': "'",
  '#x27': "'",
};
const ESCAPE = /&(amp|lt|gt|quot|nbsp|#39|#x27);/g;

/** Undoes what a compiler or a browser escapes. */
export function textOf(html: string): string {
  return html.replace(ESCAPE, (_, name) => ESCAPED[name]);
}

/** Nothing for code that is to stay as it is: a very long block, or one with markup or entities of its author's. */
export function highlightHtml(hljs: Highlighter, html: string, language: string): string | undefined {
  if (html.length > LONGEST_CODE || /<|&#?\w+;/.test(html.replace(ESCAPE, ' '))) return undefined;
  return hljs.highlight(textOf(html), { language, ignoreIllegals: true }).value;
}
