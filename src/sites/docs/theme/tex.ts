// Sets one page's formulas with KaTeX, alike in the browser and in the build.
import type katex from 'katex';

export type Katex = Pick<typeof katex, 'renderToString'>;

/** What documents written for MathJax use and KaTeX lacks. */
const MACROS = {
  '\\mbox': '\\text{#1}',
  '\\label': '\\hphantom{\\mathllap{\\@firstoftwo{}{#1}}}',
  '\\require': '\\@firstoftwo{}{#1}',
  '\\eqref': '\\text{(#1)}',
  '\\DeclareMathOperator': '\\gdef#1{\\operatorname{#2}}',
};

/** In ems. A formula cannot make a rule that covers the page. */
const LARGEST_SIZE = 100;

/** MathJax has `eqnarray`, lets `\newcommand` replace a command, takes `_` in text as it is, and numbers no equation. */
function fromMathJax(tex: string): string {
  return tex
    .replace(/\\begin\{eqnarray\*?\}/g, '\\begin{darray}{rcl}')
    .replace(/\\end\{eqnarray\*?\}/g, '\\end{darray}')
    .replace(/\\(?:re)?newcommand\s*(\{\s*\\[a-z]+\s*\}|\\[a-z]+)/gi, '\\providecommand$1{}\\renewcommand$1')
    .replace(/\\(?:text(?:rm|tt|sf|bf|it)?|mbox)\s*\{[^{}$]*\}/g, (text) => text.replace(/\\?_/g, '\\_'))
    .replace(/\\(begin|end)\{(align|alignat|equation|gather)\}/g, '\\$1{$2*}');
}

/** Returns a function from TeX to HTML, which throws for bad TeX. A macro that one formula defines serves the later ones. */
export function createTypesetter(engine: Katex): (tex: string, displayMode: boolean) => string {
  const macros = { ...MACROS };
  return (tex, displayMode) => {
    return engine.renderToString(fromMathJax(tex), {
      displayMode,
      macros,
      globalGroup: true,
      strict: false,
      maxSize: LARGEST_SIZE,
    });
  };
}

/** KaTeX's message, without its prefix and its excerpt. */
export function texFault(error: unknown): string {
  const { rawMessage, message } = error as { rawMessage?: string; message: string };
  return rawMessage ?? message;
}
