// A reference, `%>1%`, and its footnote, `%<1 text%`. Each links to the other, which may be missing, so both are marked.
import type { Doc } from '../../../engine/doc.ts';
import { LINK_LABEL } from '../../../engine/inline-tags.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Output } from '../../../engine/output.ts';

const REFERENCE_ID = new Literal('<sup>[<a id="ref-');
const REFERENCE_URL = new Literal('" href="#foot-');
const REFERENCE_CLOSE = new Literal('</a>]</sup>');
const FOOTNOTE_ID = new Literal('<p id="foot-');
const FOOTNOTE_LABEL = new Literal('">[');
const FOOTNOTE_LABEL_END = new Literal(']: ');
const FOOTNOTE_URL = new Literal(' <a href="#ref-');
const FOOTNOTE_CLOSE = new Literal('">&#8617;</a></p>');

function writeWithDigit(out: Output, before: Literal, digit: i32): void {
  out.literal(before);
  out.byte(digit);
}

export function writeReference(doc: Doc, digit: i32, at: i32): void {
  const { out } = doc;
  writeWithDigit(out, REFERENCE_ID, digit);
  writeWithDigit(out, REFERENCE_URL, digit);
  doc.mark(MarkKind.Link, at);
  writeWithDigit(out, LINK_LABEL, digit);
  out.literal(REFERENCE_CLOSE);
}

export function openFootnote(out: Output, digit: i32): void {
  writeWithDigit(out, FOOTNOTE_ID, digit);
  writeWithDigit(out, FOOTNOTE_LABEL, digit);
  out.literal(FOOTNOTE_LABEL_END);
}

export function closeFootnote(doc: Doc, digit: i32, at: i32): void {
  writeWithDigit(doc.out, FOOTNOTE_URL, digit);
  doc.mark(MarkKind.Link, at);
  doc.out.literal(FOOTNOTE_CLOSE);
}
