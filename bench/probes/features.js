// Races one of Markdown's optional features against what it is measured by. A build that lacks it answers null.
import fs from 'node:fs';
import { createMarkdownIt } from '../peers/compilers.js';
import { EXTENSIONS } from '../workloads/extensions.js';
import { answerWith, race } from './shared.js';

const PIECE_LENGTH = 20;

const isExternal = (url) => url.startsWith('http');
const escapeCode = (code) => code.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const codeBlock = (code, language) => `<pre data-language="${encodeURI(language)}">${escapeCode(code)}</pre>\n`;
const HOOKS = {
  link: ({ url }) => (isExternal(url) ? { attributes: { rel: 'noopener' } } : undefined),
  code: ({ code, language }) => codeBlock(code, language ?? ''),
};

async function markdownItWithRules() {
  const parser = await createMarkdownIt();
  const { rules } = parser.renderer;
  rules.link_open = (tokens, i, options, _, renderer) => {
    if (isExternal(tokens[i].attrGet('href'))) tokens[i].attrSet('rel', 'noopener');
    return renderer.renderToken(tokens, i, options);
  };
  rules.fence = rules.code_block = (tokens, i) => codeBlock(tokens[i].content, tokens[i].info.split(' ', 1)[0]);
  return parser;
}

const passOf = (texts, render) => () => texts.map(render);

/** Older builds ignore an option that they do not know. */
const FEATURES = {
  extensions({ toHtml }, texts) {
    const options = { extensions: EXTENSIONS };
    if (!toHtml('$x$', options).includes('math-inline')) return undefined;
    return { on: passOf(texts, (text) => toHtml(text, options)), off: passOf(texts, (text) => toHtml(text)) };
  },

  async hooks({ toHtml }, texts) {
    const options = { render: HOOKS };
    const isHooked = (html) => html.includes('rel="noopener"') && html.includes('data-language="js"');
    const sample = '[a](https://example.org)\n\n```js\nb\n```\n';
    if (!isHooked(toHtml(sample, options))) return undefined;
    const parser = await markdownItWithRules();
    if (!isHooked(parser.render(sample))) throw new Error("markdown-it's rules were not called");
    return { ours: passOf(texts, (text) => toHtml(text, options)), peer: passOf(texts, (text) => parser.render(text)) };
  },

  live({ toHtml, createLiveCompiler }, [text, longer]) {
    if (createLiveCompiler === undefined) return undefined;
    const feeder = (source) => {
      const pieces = source.match(new RegExp(`.{1,${PIECE_LENGTH}}`, 'gsu'));
      return () => {
        const live = createLiveCompiler({});
        let html = '';
        for (const piece of pieces) html += live.append(piece).settled;
        return html + live.end().settled;
      };
    };
    const tasks = { whole: () => toHtml(text), live: feeder(text), longer: feeder(longer) };
    if (tasks.live() !== tasks.whole()) throw new Error('the settled parts are not the HTML of the whole');
    return tasks;
  },
};

await answerWith(async ({ library, feature, files, effort }) => {
  const texts = files.map((file) => fs.readFileSync(file, 'utf8'));
  const tasks = await FEATURES[feature](await import(library), texts);
  return tasks ? race(tasks, effort) : null;
});
