// GitHub's alerts: a quote in no other container, whose first line is only a marker such as `[!NOTE]`.

import { Byte, skipBlanks, startsWithAnyCase } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import { type Bytes, newBytes } from '../../../../engine/memory.ts';
import { WHOLE_DOCUMENT } from '../../../../engine/protocol.ts';
import { putString } from '../../../../engine/utf8.ts';
import { Block, type Blocks, Field } from './records.ts';

const TITLES: string[] = ['Note', 'Tip', 'Important', 'Warning', 'Caution'];
const NAMES: string[] = ['note', 'tip', 'important', 'warning', 'caution'];

/** The note of an alert's mark: its name, a line feed and its title. */
const note = newBytes(64);

export const NO_ALERT = -1;
export const ALERT_UNSETTLED = -2;

function findMarker(src: Bytes, from: i32, to: i32): i32 {
  for (let alert = 0; alert < NAMES.length && src[from + 1] === Byte.Bang; alert++) {
    const nameEnd = from + 2 + NAMES[alert].length;
    if (nameEnd < to && src[nameEnd] === Byte.CloseBracket && startsWithAnyCase(src, from + 2, to, NAMES[alert]))
      return alert;
  }
  return NO_ALERT;
}

/** The kind of alert that the record `quote` opens, in which case its marker is taken out of the records. */
export function takeAlert(src: Bytes, blocks: Blocks, quote: i32, settled: i32): i32 {
  const { items } = blocks.list;
  const first = quote + Field.Count;
  if (first === settled) return ALERT_UNSETTLED;
  let last = first;
  while (items[last + Field.Kind] === Block.Piece) last += Field.Count;
  const from = items[first + Field.From];
  const to = items[first + Field.To];
  if (items[last + Field.Kind] !== Block.Paragraph || src[from] !== Byte.OpenBracket) return NO_ALERT;
  const alert = findMarker(src, from, to);
  if (alert === NO_ALERT) return NO_ALERT;
  const lineEnd = skipBlanks(src, from + NAMES[alert].length + 3, to);
  if (lineEnd === to) {
    // The marker is a paragraph by itself, and there is no alert unless another block follows it.
    if (last + Field.Count === settled) return ALERT_UNSETTLED;
    if (items[last + Field.Count + Field.Kind] === Block.QuoteEnd) return NO_ALERT;
  } else if (src[lineEnd] !== Byte.Newline) {
    return NO_ALERT;
  }
  if (lineEnd + 1 >= to) items[first + Field.Kind] = Block.Removed;
  else items[first + Field.From] = lineEnd + 1;
  return alert;
}

export function writeAlertStart(doc: Doc, alert: i32, at: i32): void {
  const { out } = doc;
  if (doc.wants(MarkKind.Callout)) {
    const titleFrom = putString(note, putString(note, 0, NAMES[alert]), '\n');
    doc.markWithNote(MarkKind.Callout, at, note, 0, putString(note, titleFrom, TITLES[alert]));
  }
  doc.mark(MarkKind.Block, at);
  out.string('<div class="markdown-alert markdown-alert-');
  out.string(NAMES[alert]);
  out.string('">\n<p class="markdown-alert-title">');
  out.string(TITLES[alert]);
  out.string('</p>\n');
  doc.mark(MarkKind.CalloutBody, WHOLE_DOCUMENT);
}

export function writeAlertEnd(doc: Doc): void {
  doc.mark(MarkKind.CalloutBodyEnd, WHOLE_DOCUMENT);
  doc.out.string('</div>\n');
  doc.mark(MarkKind.CalloutEnd, WHOLE_DOCUMENT);
}
