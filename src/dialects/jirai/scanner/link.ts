// Links, >(%[TEXT][ALT][URL])<, and images, >($[ALT][URL])<. One that is not complete is an error, so no search repeats.
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { Literal } from '../../../engine/literal.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { guardUrl } from '../../../engine/safe.ts';
import { findAny } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import type { Edition } from './edition.ts';
import { JiraiFault } from './protocol.ts';

const enum Length {
  /** Of `>(%`, `)<` and `[]`. */
  Opener = 3,
  Closer = 2,
  EmptySection = 2,
}

const SECTION_END = new TextRules(']\n');

const LINK_HREF_OPEN = new Literal('<a href="');
const LINK_ALT_OPEN = new Literal('<a alt="');
const LINK_CLOSE = new Literal('</a>');
const IMAGE_SRC_OPEN = new Literal('<img src="');
const IMAGE_ALT_OPEN = new Literal('<img alt="');
const THEN_HREF = new Literal('" href="');
const THEN_TITLE = new Literal('" title="');
const THEN_SRC = new Literal('" src="');
const THEN_ALT = new Literal('" alt="');
const TAG_END = new Literal('">');
const EMPTY_TAG_END = new Literal('"/>');

function refuse(doc: Doc, src: Bytes, opener: i32): void {
  doc.fail(src[opener + Length.Opener - 1] === Byte.Percent ? JiraiFault.BadLink : JiraiFault.BadImage, opener);
}

/** The position after the section that must start at `at`. */
function skipSection(doc: Doc, src: Bytes, opener: i32, at: i32, end: i32): i32 {
  const stop = src[at] === Byte.OpenBracket ? findAny(src, at, end, SECTION_END) : end;
  if (src[stop] !== Byte.CloseBracket) refuse(doc, src, opener);
  return stop + 1;
}

/** The position of the `)<` that must follow the last section, which starts at `at`. */
function findCloser(doc: Doc, src: Bytes, opener: i32, at: i32, end: i32): i32 {
  const closer = skipSection(doc, src, opener, at, end);
  if (src[closer] !== Byte.CloseParen || src[closer + 1] !== Byte.Less) refuse(doc, src, opener);
  return closer;
}

/** Writes `before`, and then the section src[from, to) without its brackets. */
function writeSection(doc: Doc, edition: Edition, before: Literal, src: Bytes, from: i32, to: i32): void {
  doc.out.literal(before);
  doc.out.text(src, from + 1, to - 1, edition.section);
}

function writeUrl(doc: Doc, edition: Edition, before: Literal, src: Bytes, from: i32, to: i32, isImage: boolean): void {
  const valueStart = doc.out.length + before.length;
  writeSection(doc, edition, before, src, from, to);
  guardUrl(doc, valueStart, from + 1, isImage);
}

/** Returns the position after the link. */
export function writeLink(doc: Doc, edition: Edition, src: Bytes, opener: i32, end: i32): i32 {
  const first = opener + Length.Opener;
  const second = skipSection(doc, src, opener, first, end);
  const url = skipSection(doc, src, opener, second, end);
  const closer = findCloser(doc, src, opener, url, end);
  if (edition.putsAltFirst) {
    writeSection(doc, edition, LINK_ALT_OPEN, src, first, second);
    writeUrl(doc, edition, THEN_HREF, src, url, closer, false);
    writeSection(doc, edition, TAG_END, src, second, url);
  } else {
    writeUrl(doc, edition, LINK_HREF_OPEN, src, url, closer, false);
    if (url - second > Length.EmptySection) writeSection(doc, edition, THEN_TITLE, src, second, url);
    writeSection(doc, edition, TAG_END, src, first, second);
  }
  doc.out.literal(LINK_CLOSE);
  return closer + Length.Closer;
}

/** Returns the position after the image. */
export function writeImage(doc: Doc, edition: Edition, src: Bytes, opener: i32, end: i32): i32 {
  const alt = opener + Length.Opener;
  const url = skipSection(doc, src, opener, alt, end);
  const closer = findCloser(doc, src, opener, url, end);
  if (edition.putsAltFirst) {
    writeSection(doc, edition, IMAGE_ALT_OPEN, src, alt, url);
    writeUrl(doc, edition, THEN_SRC, src, url, closer, true);
    doc.out.literal(EMPTY_TAG_END);
  } else {
    writeUrl(doc, edition, IMAGE_SRC_OPEN, src, url, closer, true);
    writeSection(doc, edition, THEN_ALT, src, alt, url);
    doc.out.literal(TAG_END);
  }
  return closer + Length.Closer;
}
