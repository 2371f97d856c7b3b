// mdBook's hidden lines: `# use std::io;` in Rust is there to be compiled, and not to be read.

/** `html` is a code block's content. In Rust, `#[derive]` is code, and `##` is a way to write `#`. */
export function withoutHiddenLines(html: string, prefix: string): string {
  if (!html.includes(prefix)) return html;
  if (prefix === '#') return html.replace(/^[ \t]*#(?: .*)?(?:\n|$)/gm, '').replace(/^([ \t]*)##/gm, '$1#');
  return html.replace(/^.*\n?/gm, (line) => (line.trimStart().startsWith(prefix) ? '' : line));
}
