import { parseFragment } from 'parse5';
import { createLiveCompiler } from '../../dist/index.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Feeds the pieces, calls `watch` after each, and returns all that settled. */
export function feed(pieces, options, watch = () => {}) {
  const live = createLiveCompiler(options);
  let settled = '';
  let source = '';
  for (const piece of pieces) {
    const step = live.append(piece);
    settled += step.settled;
    source += piece;
    watch({ settled, pending: step.pending, shown: settled + step.pending, source });
  }
  return settled + live.end().settled;
}

/** In code units, so that pairs of surrogates are cut too. */
export function piecesOf(text, size) {
  return Array.from({ length: Math.ceil(text.length / size) }, (_, i) => text.slice(i * size, (i + 1) * size));
}

/** What parse5 finds wrong: an error of syntax, an element that is never closed, or a tag that closes nothing. */
export function findMalformed(html) {
  const problems = [];
  const fragment = parseFragment(html, {
    sourceCodeLocationInfo: true,
    onParseError: ({ code }) => problems.push(code),
  });
  let closed = 0;
  const visit = ({ tagName, sourceCodeLocation, childNodes = [] }) => {
    if (sourceCodeLocation?.endTag) closed++;
    else if (
      tagName &&
      sourceCodeLocation &&
      !VOID.test(tagName) &&
      !html.startsWith('/>', sourceCodeLocation.startTag.endOffset - 2)
    )
      problems.push(`<${tagName}> is not closed`);
    childNodes.forEach(visit);
  };
  visit(fragment);
  if (closed !== html.replace(/<\w(?:[^">]|"[^"]*")*>/g, '').split('</').length - 1)
    problems.push('a tag closes nothing');
  // Some languages pass odd characters and half an entity by design, in their final output too.
  return problems.find((problem) => !problem.includes('character'));
}

/** The text that a reader sees outside code and math. */
export function proseOf(html) {
  const textOf = ({ nodeName, value, attrs = [], childNodes = [] }) =>
    nodeName === 'code' || attrs.some(({ value }) => value.startsWith('math '))
      ? ' '
      : (value ?? childNodes.map(textOf).join(''));
  return textOf(parseFragment(html));
}
