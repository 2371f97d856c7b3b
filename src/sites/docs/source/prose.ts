// Tells a Markdown source's prose from its code, well enough to find a tool's own syntax without compiling it.

const FENCE = /^[> \t]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?(`{3,}(?=[^`]*$)|~{3,})(.*)/;
const CODE_SPAN = /(?<![`\\])(`{1,4})(?!`)(?:[^\n]|\n(?!\n)){1,1000}?(?<!`)\1(?!`)/g;
const FRONT_MATTER = /^(---|\+\+\+)\n[\s\S]*?\n\1(?=\n|$)/;

/** What stands for a character of code. It is no space, so that code does not look like an empty line. */
const FILLER = '\ufffc';

function blank(code: string): string {
  return code.includes('\n') ? code.replace(/[^\n]/g, FILLER) : FILLER.repeat(code.length);
}

/** The text with its front matter, the insides of its fences and its code spans blanked. No index changes. */
export function proseOf(text: string): string {
  let open: string | undefined;
  const lines = text
    .replace(FRONT_MATTER, blank)
    .split('\n')
    .map((line) => {
      const [, fence, info] = FENCE.exec(line) ?? [];
      if (open === undefined) {
        open = fence;
        return fence === undefined ? line : line.replace(fence, blank);
      }
      if (fence?.startsWith(open) && info.trim() === '') open = undefined;
      return blank(line);
    });
  return lines.join('\n').replace(CODE_SPAN, blank);
}
