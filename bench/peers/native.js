// The fastest Markdown add-on on npm, in the shape of millrace's library, so that one probe times both from cold.
const { parseAndRender } = process.getBuiltinModule('node:module').createRequire(import.meta.url)('@ox-content/napi');
const options = { gfm: true };

export const toHtml = (source) => parseAndRender(source, options).html;
