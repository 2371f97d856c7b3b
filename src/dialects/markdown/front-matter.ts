// Finds a document's front matter. It keeps nothing between calls: while it cannot tell, it asks for more bytes, and
// starts again from the first.
//
//   ---                +++
//   title: Weirs       title = "Weirs"
//   ---                +++
import type { Doc } from '../../core/doc.ts';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8.ts';
import { UNSETTLED } from '../../engine/scanner.ts';
import { type Block, OR_A_RULE, TomlBlock, YamlBlock } from './front-matter-lines.ts';
import { readValues } from './front-matter-values.ts';
import { warnOfNearFrontMatter } from './near-front-matter.ts';
import { CODE, Lines, MOST_HELD, NEARLY_A_FENCE, NO_FRONT_MATTER } from './opening-lines.ts';

/** The usual block, which leaves nothing to judge: lines that start with a key in lower case, or that are indented. */
const USUAL_BLOCK = /^---\n([a-z][\w-]*:(?: [^\n]*)?\n(?:(?:[a-z][\w-]*:(?= |\n)| )[^\n]*\n)*)---\n/;
const USUAL_REACH = 512;
const FENCE_SIZE = '---\n'.length;

/** Reads the front matter, if the document starts with any, and returns where the Markdown begins, or UNSETTLED. */
export function readFrontMatter(doc: Doc, src: Uint8Array, end: number, last: boolean): number {
  if (doc.options.frontMatter === false || !mayOpen(src, end)) return NO_FRONT_MATTER;
  const usual = USUAL_BLOCK.exec(decodeUtf8(src, 0, Math.min(end, USUAL_REACH)))?.[1];
  if (usual !== undefined) return takeUsual(doc, usual);
  const lines = new Lines(src, end, last);
  let opener = lines.next();
  while (opener === '') opener = lines.next();
  if (opener === undefined) return lines.mayGoOn ? UNSETTLED : NO_FRONT_MATTER;
  if (opener === '---' || opener === '+++') return readFenced(doc, lines, opener);
  return warnOfNearFrontMatter(doc, lines, opener);
}

/** Spares most documents the decoding of a line. */
function mayOpen(src: Uint8Array, end: number): boolean {
  let at = 0;
  while (at < end && src[at] <= 0x20) at++;
  return at === end || '-+{'.includes(String.fromCharCode(src[at]));
}

/** The short cut gains about 5% on a site whose pages all have front matter. */
function takeUsual(doc: Doc, text: string): number {
  const to = FENCE_SIZE + (/[^ -~\n]/.test(text) ? encodeUtf8(text).length : text.length);
  doc.frontMatter = text;
  if (doc.wantsMeta) readValues(doc, text, FENCE_SIZE, to, 'YAML');
  return to + FENCE_SIZE;
}

function readFenced(doc: Doc, lines: Lines, fence: string): number {
  const { from: openerAt, to: from } = lines;
  const block: Block = fence === '---' ? new YamlBlock() : new TomlBlock();
  const giveUp = (at: number, reason: string, hint: string): number => {
    if (block.beganAsData)
      doc.warn(CODE, at, `this began like front matter, but is shown as Markdown: ${reason}`, hint);
    return NO_FRONT_MATTER;
  };
  const closeIt = `close the front matter with a line of exactly "${fence}"`;
  let line = lines.next();
  for (; line !== undefined; line = lines.next()) {
    if ((line === fence && !block.isInText) || (line === '...' && fence === '---' && block.beganAsData)) break;
    if (block.accepts(line)) continue;
    if (NEARLY_A_FENCE.test(line)) return giveUp(lines.from, 'this line does not close it', closeIt);
    const otherwise = fence === '---' ? `, or indent a line that continues a value; ${OR_A_RULE}` : '';
    return giveUp(lines.from, 'this line is not an entry', `${closeIt} above the text${otherwise}`);
  }
  if (line === undefined) {
    if (lines.mayGoOn) return UNSETTLED;
    const within = lines.to < MOST_HELD ? '' : ` within the limit of ${MOST_HELD} bytes`;
    return giveUp(openerAt, `it is not closed${within}`, block.isInText ? 'close the triple quote' : closeIt);
  }
  const to = lines.from;
  let bodyFrom = lines.to;
  if (line === '...') {
    // Some close the YAML and then the front matter.
    const after = lines.next();
    if (after === undefined && lines.mayGoOn) return UNSETTLED;
    if (after === fence) bodyFrom = lines.to;
  }
  // After empty lines, only entries make it front matter.
  if (openerAt > 0 && !block.beganAsData) return NO_FRONT_MATTER;
  const { isData, doubt } = block.verdict();
  if (doubt !== undefined) {
    const reading = isData ? 'read as front matter, and left out of the page' : 'shown as Markdown';
    doc.warn(CODE, lines.skip(from, doubt.line), `${doubt.reason}; its block is ${reading}`, doubt.hint);
  }
  if (!isData) return NO_FRONT_MATTER;
  doc.frontMatter = lines.text(from, to);
  if (doc.wantsMeta) readValues(doc, doc.frontMatter, from, to, fence === '---' ? 'YAML' : 'TOML');
  return bodyFrom;
}
