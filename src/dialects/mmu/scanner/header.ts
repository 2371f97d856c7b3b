// The option lines at the top of a document.
import { Byte, skipBlanks, spells, trimBlanksEnd } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { findByte, findLineEnd } from '../../../core/search.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';
import { isCommentLine } from './line.ts';

export const OPTION_NAMES = ['title', 'number_headings', 'blog-date'] as const;

/** The options that a document sets, with their values as written. */
export type MmuMeta = Partial<Record<(typeof OPTION_NAMES)[number], string>>;

const BLOG_DATE = /^\d{4}-\d\d-\d\d(-\d+)?$/;

/** Reads option and comment lines into `meta`. Returns the start of the first other line, or `end`. */
export function readOptions(doc: Doc, meta: MmuMeta, src: Uint8Array, end: number): number {
  for (let at = 0, lineEnd = 0; at < end; at = lineEnd + 1) {
    lineEnd = findLineEnd(src, at, end);
    if (!isCommentLine(src, at, lineEnd) && !readOption(doc, meta, src, at, lineEnd)) return at;
  }
  return end;
}

function optionAt(src: Uint8Array, at: number, lineEnd: number): keyof MmuMeta | undefined {
  const colon = findByte(src, at, lineEnd, Byte.Colon);
  if (colon === lineEnd) return undefined;
  for (let i = 0; i < OPTION_NAMES.length; i++) if (spells(src, at, colon, OPTION_NAMES[i])) return OPTION_NAMES[i];
  return undefined;
}

function readOption(doc: Doc, meta: MmuMeta, src: Uint8Array, at: number, lineEnd: number): boolean {
  const name = optionAt(src, at, lineEnd);
  if (name === undefined) return false;
  const from = skipBlanks(src, at + name.length + 1, lineEnd);
  const value = decodeUtf8(src, from, trimBlanksEnd(src, from, lineEnd));
  if (name === 'blog-date' && !BLOG_DATE.test(value)) {
    const hint = 'write it as 2031-02-03, or as 2031-02-03-1 to order the entries of one day';
    throw doc.error('mmu-blog-date', from, 'this is not a date of the form YYYY-MM-DD or YYYY-MM-DD-N', hint);
  }
  if (value === '') delete meta[name];
  else meta[name] = value;
  return true;
}
