// GitHub's alerts: a quote in no other container, whose first line is only a marker such as `[!NOTE]`.
import { Byte, skipBlanks, startsWithAnyCase } from '../../../../core/bytes.ts';
import { Block, type Blocks, Field } from './records.ts';

const TITLES = ['Note', 'Tip', 'Important', 'Warning', 'Caution'];
const MARKERS = TITLES.map((title) => `[!${title.toLowerCase()}]`);

export const NO_ALERT = -1;
export const ALERT_UNSETTLED = -2;

/** The kind of alert that the record `quote` opens, in which case its marker is taken out of the records. */
export function takeAlert(src: Uint8Array, blocks: Blocks, quote: number, settled: number): number {
  const { items } = blocks.list;
  const first = quote + Field.Count;
  if (first === settled) return ALERT_UNSETTLED;
  let last = first;
  while (items[last + Field.Kind] === Block.Piece) last += Field.Count;
  const from = items[first + Field.From];
  const to = items[first + Field.To];
  if (items[last + Field.Kind] !== Block.Paragraph || src[from] !== Byte.OpenBracket) return NO_ALERT;
  const alert = MARKERS.findIndex((marker) => startsWithAnyCase(src, from, to, marker));
  if (alert === NO_ALERT) return NO_ALERT;
  const lineEnd = skipBlanks(src, from + MARKERS[alert].length, to);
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

export function alertStart(alert: number): string {
  const title = TITLES[alert];
  return `<div class="markdown-alert markdown-alert-${title.toLowerCase()}">\n<p class="markdown-alert-title">${title}</p>\n`;
}
