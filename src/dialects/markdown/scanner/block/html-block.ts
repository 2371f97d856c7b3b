import { ABSENT, ByteMap } from '../../../../core/byte-map.ts';
import {
  Byte,
  isBlank,
  isLetter,
  isLetterOrDigit,
  skipBlanks,
  startsWith,
  startsWithAnyCase,
  toLowerCase,
} from '../../../../core/bytes.ts';
import { findByte, findPair } from '../../../../core/search.ts';
import { encodeUtf8 } from '../../../../core/utf8.ts';
import { findCloser, scanTag } from '../inline/raw-html.ts';
import { NO_MATCH } from '../syntax.ts';

/** CommonMark's seven kinds of HTML block, by their numbers. The last two end at a blank line. */
export const enum HtmlKind {
  None = 0,
  Verbatim = 1,
  Comment = 2,
  Instruction = 3,
  Declaration = 4,
  Cdata = 5,
  BlockTag = 6,
  OtherTag = 7,
}

const VERBATIM_NAMES = ['pre', 'script', 'style', 'textarea'];
const BLOCK_NAMES = `address article aside base basefont blockquote body caption center col colgroup dd details dialog
dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend
li link main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead
title tr track ul`;

/** Room for the longest name that matters. */
const lowerName = new Uint8Array(10);
let kindsByName: ByteMap | undefined;

function createKindsByName(): ByteMap {
  const kinds = new ByteMap();
  const add = (names: string, kind: HtmlKind): void => {
    const bytes = encodeUtf8(names);
    for (let from = 0, to = 0; from < bytes.length; from = ++to) {
      while (bytes[to] > Byte.Space) to++;
      kinds.set(bytes, from, to, kind);
    }
  };
  add(VERBATIM_NAMES.join(' '), HtmlKind.Verbatim);
  add(BLOCK_NAMES, HtmlKind.BlockTag);
  return kinds;
}

/** The kind that the tag name at `from` gives a block, or ABSENT. */
function scanKnownName(src: Uint8Array, from: number, lineEnd: number): number {
  let at = from;
  for (; at - from < lowerName.length && isLetterOrDigit(src[at]); at++) lowerName[at - from] = toLowerCase(src[at]);
  kindsByName ??= createKindsByName();
  const kind = kindsByName.get(lowerName, 0, at - from);
  if (at === lineEnd || isBlank(src[at]) || src[at] === Byte.Greater) return kind;
  return kind === HtmlKind.BlockTag && src[at] === Byte.Slash && src[at + 1] === Byte.Greater ? kind : ABSENT;
}

/** The kind of block that the line src[at, lineEnd), which starts with `<`, opens. */
export function scanHtmlStart(src: Uint8Array, at: number, lineEnd: number): HtmlKind {
  const second = src[at + 1];
  if (second === Byte.Question) return HtmlKind.Instruction;
  if (second === Byte.Bang) {
    if (startsWith(src, at, lineEnd, '<!--')) return HtmlKind.Comment;
    if (isLetter(src[at + 2])) return HtmlKind.Declaration;
    return startsWith(src, at, lineEnd, '<![CDATA[') ? HtmlKind.Cdata : HtmlKind.None;
  }
  const isClosing = second === Byte.Slash;
  const kind = scanKnownName(src, isClosing ? at + 2 : at + 1, lineEnd);
  if (kind === HtmlKind.BlockTag || (kind === HtmlKind.Verbatim && !isClosing)) return kind;
  const tagEnd = scanTag(src, at, lineEnd);
  return tagEnd !== NO_MATCH && skipBlanks(src, tagEnd, lineEnd) === lineEnd ? HtmlKind.OtherTag : HtmlKind.None;
}

function hasVerbatimEnd(src: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; ) {
    at = findPair(src, at, to, Byte.Less, Byte.Slash) + 2;
    for (const name of VERBATIM_NAMES) {
      if (startsWithAnyCase(src, at, to, name) && src[at + name.length] === Byte.Greater) return true;
    }
  }
  return false;
}

/** Whether the line src[from, to) is the last of a block of this kind. */
export function endsHtmlBlock(kind: HtmlKind, src: Uint8Array, from: number, to: number): boolean {
  switch (kind) {
    case HtmlKind.Verbatim:
      return hasVerbatimEnd(src, from, to);
    case HtmlKind.Comment:
      return findCloser(src, from, to, '-->') !== NO_MATCH;
    case HtmlKind.Instruction:
      return findCloser(src, from, to, '?>') !== NO_MATCH;
    case HtmlKind.Declaration:
      return findByte(src, from, to, Byte.Greater) < to;
    case HtmlKind.Cdata:
      return findCloser(src, from, to, ']]>') !== NO_MATCH;
    default:
      return false;
  }
}
