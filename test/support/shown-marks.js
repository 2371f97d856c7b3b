import { compile } from '../../dist/index.js';

const KINDS = ['Link', 'Image', 'Html', 'HtmlBlock', 'HtmlEnd', 'Block', 'Code', 'CodeEnd'];

/** A document's fragment with its marks of those kinds written in, as in `«Link 1:4»`. */
export function withMarksShown(source, kinds, options) {
  const read = (html, marks) => {
    const shown = marks.flatMap(({ kind, offset, line, column, note }, i) => [
      html.subarray(marks[i - 1]?.offset, offset),
      Buffer.from(`«${[KINDS[kind], line > 0 && `${line}:${column}`, note].filter(Boolean).join(' ')}»`),
    ]);
    return Buffer.concat([...shown, html.subarray(marks.at(-1)?.offset)]);
  };
  const bits = kinds.reduce((sum, kind) => sum | (1 << KINDS.indexOf(kind)), 0);
  return String(Buffer.from(compile(source, { ...options, markReader: { kinds: bits, read } }).html));
}
