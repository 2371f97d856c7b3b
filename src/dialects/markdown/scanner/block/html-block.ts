// Where a block of raw HTML starts and ends:   <div>…   <!-- … -->

import { ABSENT, ByteMap } from '../../../../engine/byte-map.ts';
import {
  Byte,
  isBlank,
  isLetter,
  isLetterOrDigit,
  skipBlanks,
  startsWith,
  startsWithAnyCase,
  toLowerCase,
} from '../../../../engine/bytes.ts';
import { type Bytes, newBytes } from '../../../../engine/memory.ts';
import { findByte, findPair } from '../../../../engine/search.ts';
import { putString } from '../../../../engine/utf8.ts';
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

const VERBATIM_NAMES: string[] = ['pre', 'script', 'style', 'textarea'];
const BLOCK_NAMES = `address article aside base basefont blockquote body caption center col colgroup dd details dialog
dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend
li link main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead
title tr track ul`;

const LONGEST_NAME = 10;
const lowerName = newBytes(LONGEST_NAME);
/** It is filled on first need. */
const kindsByName = new ByteMap();

function addKind(names: string, kind: HtmlKind): void {
  const bytes = newBytes(names.length);
  const end = putString(bytes, 0, names);
  for (let from = 0, to = 0; from < end; from = ++to) {
    while (bytes[to] > Byte.Space) to++;
    kindsByName.set(bytes, from, to, kind);
  }
}

function addNames(): void {
  for (let i = 0; i < VERBATIM_NAMES.length; i++) addKind(VERBATIM_NAMES[i], HtmlKind.Verbatim);
  addKind(BLOCK_NAMES, HtmlKind.BlockTag);
}

/** The kind that the tag name at `from` gives a block, or ABSENT. */
function scanKnownName(src: Bytes, from: i32, lineEnd: i32): i32 {
  let at = from;
  for (; at - from < LONGEST_NAME && isLetterOrDigit(src[at]); at++) lowerName[at - from] = toLowerCase(src[at]);
  if (kindsByName.size === 0) addNames();
  const kind = kindsByName.get(lowerName, 0, at - from);
  if (at === lineEnd || isBlank(src[at]) || src[at] === Byte.Greater) return kind;
  return kind === HtmlKind.BlockTag && src[at] === Byte.Slash && src[at + 1] === Byte.Greater ? kind : ABSENT;
}

/** The kind of block that the line src[at, lineEnd), which starts with `<`, opens. */
export function scanHtmlStart(src: Bytes, at: i32, lineEnd: i32): HtmlKind {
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

function hasVerbatimEnd(src: Bytes, from: i32, to: i32): boolean {
  for (let at = from; at < to; ) {
    at = findPair(src, at, to, Byte.Less, Byte.Slash) + 2;
    for (let i = 0; i < VERBATIM_NAMES.length; i++) {
      const name = VERBATIM_NAMES[i];
      if (startsWithAnyCase(src, at, to, name) && src[at + name.length] === Byte.Greater) return true;
    }
  }
  return false;
}

/** Whether the line src[from, to) is the last of a block of this kind. */
export function endsHtmlBlock(kind: HtmlKind, src: Bytes, from: i32, to: i32): boolean {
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
