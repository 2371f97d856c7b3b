// Tells a Markdown source's prose from its code, well enough to find a tool's own syntax without compiling it.

const FENCE = /^[> \t]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?(`{3,}(?=[^`\n]*$)|~{3,})(.*)/gm;
const CODE_SPAN = /(?<![`\\])(`{1,4})(?!`)(?:[^\n]|\n(?!\n)){1,1000}?(?<!`)\1(?!`)/g;
const FRONT_MATTER = /^(---|\+\+\+)\n[\s\S]*?\n\1(?=\n|$)/;

/** What stands for a character of code. It is no space, so that code does not look like an empty line. */
export const FILLER = '\x1a';

function blank(code: string): string {
  return FILLER.repeat(code.length);
}

/** The text with its front matter, its code spans, and its fences but for their info, blanked. No index changes. */
export function proseOf(source: string): string {
  const text = source.replace(FRONT_MATTER, blank);
  let prose = '';
  let open: string | undefined;
  for (const { 0: line, 1: fence, 2: info, index } of text.matchAll(FENCE)) {
    const end = index + line.length;
    if (open === undefined) {
      open = fence;
      prose += `${text.slice(prose.length, end - info.length - fence.length)}${blank(fence)}${info}\n`;
    } else if (fence.startsWith(open) && info.trim() === '') {
      open = undefined;
      prose += FILLER.repeat(end - prose.length);
    }
  }
  const rest = text.slice(prose.length);
  return (prose + (open === undefined ? rest : blank(rest))).replace(CODE_SPAN, blank);
}
