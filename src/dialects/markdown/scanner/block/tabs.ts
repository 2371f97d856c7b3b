// Tabs. Each is written with its label above it, so that all can be read until a script makes a bar of the labels.
//
//   === "Label"          ===+ is selected, and ===! starts a new set
//       The body.
//
//   ::: code-group       round fences with a [Label], up to a line of colons

import { Byte, isBlank, skipBlanks, skipRun, spells, trimBlanksEnd } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import { findLineEnd } from '../../../../engine/search.ts';
import { NO_MATCH } from '../syntax.ts';
import { MARKER_LENGTH } from './callouts.ts';
import { Frame } from './frames.ts';
import { afterLine } from './line.ts';
import { Leaf, type ParserState } from './parser-state.ts';
import { Block } from './records.ts';

/** The detail of a tab's record. */
export const enum TabFlag {
  StartsSet = 1,
  Selected = 2,
}

export function openTab(parser: ParserState, at: i32): i32 {
  const { src, end, blocks, containers } = parser;
  const runEnd = skipRun(src, at, end, Byte.Equals);
  if (runEnd - at !== MARKER_LENGTH) return NO_MATCH;
  let flags = 0;
  let signsEnd = runEnd;
  for (; src[signsEnd] === Byte.Bang || src[signsEnd] === Byte.Plus; signsEnd++) {
    flags |= src[signsEnd] === Byte.Bang ? TabFlag.StartsSet : TabFlag.Selected;
  }
  const quote = skipBlanks(src, signsEnd, end);
  const lineEnd = findLineEnd(src, quote, end);
  const closer = trimBlanksEnd(src, quote, lineEnd) - 1;
  if (!isBlank(src[signsEnd]) || closer <= quote || src[quote] !== Byte.Quote || src[closer] !== Byte.Quote)
    return NO_MATCH;
  const mayJoin = (flags & TabFlag.StartsSet) === 0 && parser.matched < containers.depth;
  parser.closeTo(parser.matched);
  if (mayJoin && blocks.reopenSet(Frame.Tab)) {
    containers.noteText();
  } else {
    flags |= TabFlag.StartsSet;
    containers.noteChild();
  }
  containers.openIndented(at, Frame.Tab, parser.line.indent);
  const from = skipBlanks(src, quote + 1, closer);
  blocks.add(Block.Tab, from, trimBlanksEnd(src, from, closer), flags);
  return afterLine(lineEnd, end);
}

export function openCodeGroup(parser: ParserState, at: i32): i32 {
  const { src, end } = parser;
  const runEnd = skipRun(src, at, end, Byte.Colon);
  if (runEnd - at < MARKER_LENGTH) return NO_MATCH;
  const from = skipBlanks(src, runEnd, end);
  const lineEnd = findLineEnd(src, from, end);
  if (!spells(src, from, trimBlanksEnd(src, from, lineEnd), 'code-group')) return NO_MATCH;
  parser.beginBlock(Leaf.None);
  parser.containers.openFenced(at, Frame.CodeGroup, runEnd - at);
  parser.blocks.add(Block.CodeGroup, at, at, 0);
  return afterLine(lineEnd, end);
}

/** Writes all that comes before a tab's label. */
export function writeTabStart(doc: Doc, at: i32, flags: i32): void {
  if ((flags & TabFlag.StartsSet) !== 0) writeTabSetStart(doc, at);
  doc.mark(MarkKind.Block, at);
  doc.out.string('<div class="markdown-tab"');
  if ((flags & TabFlag.Selected) !== 0) doc.out.string(' data-selected=""');
  doc.out.string('>\n<p class="markdown-tab-title">');
}

export function writeTabSetStart(doc: Doc, at: i32): void {
  doc.mark(MarkKind.Block, at);
  doc.out.string('<div class="markdown-tabs">\n');
}
