// highlight.js without its grammars, which follow as scripts of their own. The build runs this too, with no document.
// @ts-expect-error The package has no types.
import core from '@highlightjs/cdn-assets/es/core.min.js';
import { type Highlighter, highlightHtml } from '../highlight-html.ts';
import { all, inSlices } from './dom.ts';

const hljs: Highlighter = core;

function highlight(code: HTMLElement): void {
  const language = code.classList[0].slice('language-'.length);
  const html = hljs.getLanguage(language) ? highlightHtml(hljs, code.innerHTML, language) : undefined;
  if (html !== undefined) code.innerHTML = html;
}

Object.assign(self, { hljs });
self.document?.addEventListener('DOMContentLoaded', () => inSlices(all('main code[class^="language-"]'), highlight));
