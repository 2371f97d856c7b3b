// The other Markdown compilers on npm. `load(gfm)` resolves to a function from a string of Markdown to one of HTML,
// through the package's fastest API, with raw HTML passed and, if `gfm`, whichever GitHub extensions it has.

/** Linkify stays off: it looks for more than GitHub's autolinks do, and would make these two look slow. */
function likeMarkdownIt(create, gfm) {
  const parser = gfm ? create('default', { html: true }) : create('commonmark');
  return (source) => parser.render(source);
}

/** For a caller that adds rules of its own. */
export async function createMarkdownIt() {
  return (await import('markdown-it')).default('default', { html: true });
}

const MD4W_GFM = ['TABLES', 'STRIKETHROUGH', 'TASKLISTS', 'PERMISSIVE_URL_AUTO_LINKS', 'PERMISSIVE_WWW_AUTO_LINKS'];

export const COMPILERS = [
  {
    name: 'markdown-it',
    kind: 'JavaScript',
    load: async (gfm) => likeMarkdownIt((await import('markdown-it')).default, gfm),
  },
  {
    name: 'marked',
    kind: 'JavaScript',
    async load(gfm) {
      const parser = new (await import('marked')).Marked({ gfm });
      return (source) => parser.parse(source);
    },
  },
  {
    name: 'commonmark',
    kind: 'JavaScript',
    async load() {
      const { Parser, HtmlRenderer } = await import('commonmark');
      const [parser, renderer] = [new Parser(), new HtmlRenderer()];
      return (source) => renderer.render(parser.parse(source));
    },
  },
  {
    name: 'markdown-exit',
    kind: 'JavaScript',
    load: async (gfm) => likeMarkdownIt((await import('markdown-exit')).createMarkdownExit, gfm),
  },
  {
    name: 'md4w',
    kind: 'WebAssembly',
    async load(gfm) {
      const { init, mdToHtml, ParseFlags } = await import('md4w');
      await init('fast');
      const options = { parseFlags: gfm ? MD4W_GFM.reduce((flags, name) => flags | ParseFlags[name], 0) : [] };
      return (source) => mdToHtml(source, options);
    },
  },
  {
    name: 'md4x',
    kind: 'native',
    async load() {
      const { init, renderToHtml } = await import('md4x/napi');
      await init();
      return (source) => renderToHtml(source);
    },
  },
  {
    name: 'satteri',
    kind: 'native',
    async load(gfm) {
      const { markdownToHtml } = await import('satteri');
      const options = { features: { gfm, frontmatter: false } };
      return (source) => markdownToHtml(source, options).html;
    },
  },
  {
    name: '@ox-content/napi',
    kind: 'native',
    async load(gfm) {
      const { parseAndRender } = (await import('@ox-content/napi')).default;
      const options = { gfm };
      return (source) => parseAndRender(source, options).html;
    },
  },
];

export function loadCompiler(name, gfm) {
  return COMPILERS.find((compiler) => compiler.name === name).load(gfm);
}
