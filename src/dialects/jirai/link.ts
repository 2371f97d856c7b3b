// Links, >(%[TEXT][ALT][URL])<, and images, >($[ALT][URL])<. One that is not complete is an error, so no search repeats.
import { Byte, startsWith } from '../../core/bytes.ts';
import type { CompileError } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import { Literal } from '../../core/literal.ts';
import { guardUrl } from '../../core/safe.ts';
import { findAny } from '../../core/search.ts';
import { TextRules } from '../../core/text-rules.ts';
import type { Edition } from './edition.ts';

const OPENER_LENGTH = '>(%'.length;
const CLOSER = ')<';
const SECTION_END = new TextRules(']\n');

const LINK_OPEN = new Literal('<a href="');
const LINK_TITLE = new Literal('" title="');
const LINK_CLOSE = new Literal('</a>');
const IMAGE_OPEN = new Literal('<img src="');
const IMAGE_ALT = new Literal('" alt="');
const LINK_ALT_OPEN = new Literal('<a alt="');
const LINK_HREF = new Literal('" href="');
const IMAGE_ALT_OPEN = new Literal('<img alt="');
const IMAGE_SRC = new Literal('" src="');
const EMPTY_TAG_END = new Literal('"/>');
const TAG_END = new Literal('">');

function incomplete(doc: Doc, src: Uint8Array, opener: number): CompileError {
  return src[opener + OPENER_LENGTH - 1] === Byte.Percent
    ? doc.error('jirai-bad-link', opener, 'this link is not complete', 'write >(%[text][title][url])< on one line')
    : doc.error('jirai-bad-image', opener, 'this image is not complete', 'write >($[alt][url])< on one line');
}

/** The position after the section that must start at `at`. */
function skipSection(doc: Doc, src: Uint8Array, opener: number, at: number, end: number): number {
  const stop = src[at] === Byte.OpenBracket ? findAny(src, at, end, SECTION_END) : end;
  if (src[stop] !== Byte.CloseBracket) throw incomplete(doc, src, opener);
  return stop + 1;
}

/** Writes the section src[from, to) without its brackets. */
function writeSection(doc: Doc, edition: Edition, src: Uint8Array, from: number, to: number): void {
  doc.out.text(src, from + 1, to - 1, edition.section);
}

/** Writes the last section, which starts at `at`, and returns the position after the closer. */
function writeUrl(
  doc: Doc,
  edition: Edition,
  src: Uint8Array,
  opener: number,
  at: number,
  end: number,
  isImage: boolean,
): number {
  const closer = skipSection(doc, src, opener, at, end);
  if (!startsWith(src, closer, end, CLOSER)) throw incomplete(doc, src, opener);
  const valueStart = doc.out.length;
  writeSection(doc, edition, src, at, closer);
  guardUrl(doc, valueStart, at + 1, isImage);
  return closer + CLOSER.length;
}

/** Returns the position after the link. */
export function writeLink(doc: Doc, edition: Edition, src: Uint8Array, opener: number, end: number): number {
  const { out } = doc;
  const text = opener + OPENER_LENGTH;
  const title = skipSection(doc, src, opener, text, end);
  const url = skipSection(doc, src, opener, title, end);
  if (edition.putsAltFirst) {
    out.literal(LINK_ALT_OPEN);
    writeSection(doc, edition, src, text, title);
    out.literal(LINK_HREF);
    const next = writeUrl(doc, edition, src, opener, url, end, false);
    out.literal(TAG_END);
    writeSection(doc, edition, src, title, url);
    out.literal(LINK_CLOSE);
    return next;
  }
  out.literal(LINK_OPEN);
  const next = writeUrl(doc, edition, src, opener, url, end, false);
  if (url - title > '[]'.length) {
    out.literal(LINK_TITLE);
    writeSection(doc, edition, src, title, url);
  }
  out.literal(TAG_END);
  writeSection(doc, edition, src, text, title);
  out.literal(LINK_CLOSE);
  return next;
}

/** Returns the position after the image. */
export function writeImage(doc: Doc, edition: Edition, src: Uint8Array, opener: number, end: number): number {
  const { out } = doc;
  const alt = opener + OPENER_LENGTH;
  const url = skipSection(doc, src, opener, alt, end);
  if (edition.putsAltFirst) {
    out.literal(IMAGE_ALT_OPEN);
    writeSection(doc, edition, src, alt, url);
    out.literal(IMAGE_SRC);
    const next = writeUrl(doc, edition, src, opener, url, end, true);
    out.literal(EMPTY_TAG_END);
    return next;
  }
  out.literal(IMAGE_OPEN);
  const next = writeUrl(doc, edition, src, opener, url, end, true);
  out.literal(IMAGE_ALT);
  writeSection(doc, edition, src, alt, url);
  out.literal(TAG_END);
  return next;
}
