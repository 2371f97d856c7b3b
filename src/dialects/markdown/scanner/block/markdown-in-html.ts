// An element whose content is Markdown, with no need of blank lines:   <div markdown>   <figure markdown="span">
// Its tags pass as raw HTML, each a block by itself, and what is between them is a container.

import {
  Byte,
  isBlank,
  isLetterOrDigit,
  skipBlanks,
  startsWithAnyCase,
  toLowerCase,
  trimBlanksEnd,
} from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import type { Output } from '../../../../engine/output.ts';
import { findByte, findLineEnd } from '../../../../engine/search.ts';
import { scanTag } from '../inline/raw-html.ts';
import { NO_MATCH } from '../syntax.ts';
import { Frame, NO_KEY } from './frames.ts';
import { HtmlKind, scanHtmlStart } from './html-block.ts';
import { afterLine } from './line.ts';
import { Leaf, type ParserState, REST_IS_TEXT } from './parser-state.ts';
import { Block } from './records.ts';

const ATTRIBUTE = 'markdown';
/** Their content is text unless the attribute says `block`. */
const TEXT_ELEMENTS = 'p h1 h2 h3 h4 h5 h6 li dd dt td th legend address summary figcaption caption ';

function skipTagName(src: Bytes, from: i32): i32 {
  let at = from;
  while (isLetterOrDigit(src[at]) || src[at] === Byte.Dash) at++;
  return at;
}

function addToKey(key: i32, byte: i32): i32 {
  return (Math.imul(key, 31) + toLowerCase(byte)) | (1 << 31);
}

/** A negative number for the tag name at `from`. Two names that share one only close each other's containers. */
function keyOf(src: Bytes, from: i32): i32 {
  const to = skipTagName(src, from);
  let key = NO_KEY;
  for (let at = from; at < to; at++) key = addToKey(key, src[at]);
  return key;
}

function isTextElement(wanted: i32): boolean {
  for (let i = 0, key = NO_KEY; i < TEXT_ELEMENTS.length; i++) {
    const byte = TEXT_ELEMENTS.charCodeAt(i);
    if (byte === Byte.Space && key === wanted) return true;
    key = byte === Byte.Space ? NO_KEY : addToKey(key, byte);
  }
  return false;
}

/** The end of the attribute at `from`, in a tag that is well formed. */
function skipAttribute(src: Bytes, from: i32, tagEnd: i32): i32 {
  let at = from;
  while (at < tagEnd - 1 && !isBlank(src[at]) && src[at] !== Byte.Equals) at++;
  const equals = skipBlanks(src, at, tagEnd);
  if (src[equals] !== Byte.Equals) return at;
  at = skipBlanks(src, equals + 1, tagEnd);
  if (src[at] === Byte.Quote || src[at] === Byte.Apostrophe) return findByte(src, at + 1, tagEnd, src[at]) + 1;
  while (at < tagEnd - 1 && !isBlank(src[at])) at++;
  return at;
}

function findMarkdownAttribute(src: Bytes, tagAt: i32, tagEnd: i32): i32 {
  let at = skipBlanks(src, skipTagName(src, tagAt + 1), tagEnd);
  for (; at < tagEnd - 1; at = skipBlanks(src, skipAttribute(src, at, tagEnd), tagEnd)) {
    if (!startsWithAnyCase(src, at, tagEnd, ATTRIBUTE)) continue;
    const next = src[at + ATTRIBUTE.length];
    if (next === Byte.Equals || next === Byte.Greater || isBlank(next)) return at;
  }
  return NO_MATCH;
}

function hasValue(src: Bytes, attributeAt: i32, tagEnd: i32, value: string): boolean {
  const to = skipAttribute(src, attributeAt, tagEnd);
  let at = attributeAt + ATTRIBUTE.length;
  while (at < to && !isLetterOrDigit(src[at])) at++;
  return startsWithAnyCase(src, at, to, value);
}

/** The start of the closing tag with this key that ends the line src[from, lineEnd), or NO_MATCH. */
function findLastCloser(src: Bytes, from: i32, lineEnd: i32, key: i32): i32 {
  let at = trimBlanksEnd(src, from, lineEnd) - 1;
  if (at < from || src[at] !== Byte.Greater) return NO_MATCH;
  while (at > from && src[at] !== Byte.Less) at--;
  return src[at] === Byte.Less && src[at + 1] === Byte.Slash && keyOf(src, at + 2) === key ? at : NO_MATCH;
}

/** Adds a block of HTML that is only src[from, to). */
function addHtml(parser: ParserState, from: i32, to: i32, kind: Block): void {
  parser.blocks.add(Block.Html, from, from, HtmlKind.BlockTag);
  parser.blocks.add(kind, from, to, 0);
  parser.blocks.add(Block.HtmlEnd, 0, 0, 0);
}

function closeElement(parser: ParserState, depth: i32, from: i32, lineEnd: i32): i32 {
  parser.closeTo(depth - 1);
  parser.containers.noteText();
  addHtml(parser, from, lineEnd, Block.HtmlText);
  return afterLine(lineEnd, parser.end);
}

/** At a line that starts with `</`. */
export function closeElementAtLineStart(parser: ParserState, at: i32): i32 {
  const { src, end, containers } = parser;
  const key = keyOf(src, at + 2);
  const depth = key === NO_KEY ? 0 : containers.frames.find(key, key, containers.quotedDepth, parser.matched);
  const lineEnd = findLineEnd(src, at, end);
  return depth === 0 || scanTag(src, at, lineEnd) === NO_MATCH ? NO_MATCH : closeElement(parser, depth, at, lineEnd);
}

/** For a line of text, which may end in the closing tag of the innermost element. */
export function closeElementAfterText(parser: ParserState, from: i32): i32 {
  const { src, end } = parser;
  const { key, depth } = parser.containers.frames;
  if (key >= NO_KEY || depth > parser.matched) return NO_MATCH;
  const lineEnd = findLineEnd(src, from, end);
  const closer = findLastCloser(src, from, lineEnd, key);
  if (closer === NO_MATCH || closer === from || opensElement(src, from, closer, key)) return NO_MATCH;
  parser.addParagraphText(from, closer);
  return closeElement(parser, depth, closer, lineEnd);
}

function opensElement(src: Bytes, from: i32, to: i32, key: i32): boolean {
  for (let at = findByte(src, from, to, Byte.Less); at < to; at = findByte(src, at + 1, to, Byte.Less)) {
    if (keyOf(src, at + 1) === key) return true;
  }
  return false;
}

/** At a line that starts with `<`. */
export function openElement(parser: ParserState, at: i32): i32 {
  const { src, end, line, containers } = parser;
  const lineEnd = findLineEnd(src, at, end);
  const kind = scanHtmlStart(src, at, lineEnd);
  const tagEnd = kind >= HtmlKind.BlockTag && src[at + 1] !== Byte.Slash ? scanTag(src, at, lineEnd) : NO_MATCH;
  if (tagEnd === NO_MATCH || src[tagEnd - 2] === Byte.Slash) return NO_MATCH;
  const key = keyOf(src, at + 1);
  const attribute = findMarkdownAttribute(src, at, tagEnd);
  const isOff = attribute === NO_MATCH || hasValue(src, attribute, tagEnd, '0');
  const closer = findLastCloser(src, tagEnd, lineEnd, key);
  const isWhole = closer !== NO_MATCH;
  // Markdown goes on straight after an anchor such as <div id="a"></div>, and inside an element after any whole one.
  const isAnchor = closer === tagEnd && line.indent === 0;
  if (isOff && !isAnchor && !(isWhole && containers.frames.key < NO_KEY)) return NO_MATCH;
  const restAt = skipBlanks(src, tagEnd, lineEnd);
  const isRestHtml =
    restAt < lineEnd && src[restAt] === Byte.Less && scanHtmlStart(src, restAt, lineEnd) !== HtmlKind.None;
  parser.beginBlock(Leaf.None);
  addHtml(parser, at, isOff || isRestHtml ? lineEnd : tagEnd, isOff ? Block.HtmlText : Block.MarkdownTag);
  if (isOff || (isRestHtml && isWhole)) return afterLine(lineEnd, end);
  const isText =
    hasValue(src, attribute, tagEnd, 'span') || (isTextElement(key) && !hasValue(src, attribute, tagEnd, 'block'));
  containers.openFenced(at, Frame.Element, key);
  parser.blocks.add(Block.Element, at, at, isText ? 1 : 0);
  parser.matched++;
  if (isRestHtml || restAt === lineEnd) return afterLine(lineEnd, end);
  line.skipMarker(src, restAt - at);
  // No other block could end at a closing tag in its own line.
  return REST_IS_TEXT;
}

/** Copies the line src[from, to) without the `markdown` attribute of the tag that starts it. */
export function copyWithoutAttribute(out: Output, src: Bytes, from: i32, to: i32): void {
  const tagEnd = scanTag(src, from, to);
  const attribute = findMarkdownAttribute(src, from, tagEnd);
  out.copy(src, from, trimBlanksEnd(src, from, attribute));
  out.copy(src, skipAttribute(src, attribute, tagEnd), to);
}
