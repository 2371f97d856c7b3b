import { Byte, isBlank, isDigit, skipBlanks, skipRun, startsWith } from '../../../core/bytes.ts';

export const enum Line {
  Text,
  Blank,
  Comment,
  /** A header tag that comes after the header. */
  LateTag,
  Heading,
  MacroOpen,
  MacroClose,
  Bullet,
  Numbered,
  Row,
}

const HEADER_KEYS = ['title', 'author', 'style', 'darkmode'] as const;
export const MAX_HEADING_LEVEL = 6;

/** The kind of the line that begins at `start`, and whose indent ends at `from`. */
export function classifyLine(src: Uint8Array, start: number, from: number, end: number): Line {
  if (from >= end) return Line.Blank;
  const byte = src[from];
  switch (byte) {
    case Byte.Newline:
      return Line.Blank;
    case Byte.Pipe:
      return Line.Row;
    case Byte.Dash:
      return isBlank(src[from + 1]) ? Line.Bullet : Line.Text;
    case Byte.Slash:
      return src[from + 1] === Byte.Slash ? Line.Comment : Line.Text;
    case Byte.Hash: {
      const markerEnd = skipRun(src, from, end, Byte.Hash);
      return markerEnd - from <= MAX_HEADING_LEVEL && isBlank(src[markerEnd]) ? Line.Heading : Line.Text;
    }
    case Byte.Colon: {
      if (src[from + 1] !== Byte.Colon) return Line.Text;
      const rest = skipBlanks(src, from + 2, end);
      return rest === end || src[rest] === Byte.Newline ? Line.MacroClose : Line.MacroOpen;
    }
    case Byte.At:
      return from === start && headerKeyAt(src, from, end) !== undefined ? Line.LateTag : Line.Text;
    default:
      return isDigit(byte) && isNumbered(src, from) ? Line.Numbered : Line.Text;
  }
}

function isNumbered(src: Uint8Array, from: number): boolean {
  let at = from;
  while (isDigit(src[at])) at++;
  return src[at] === Byte.Dot && isBlank(src[at + 1]);
}

/** The key of the line whose `@` is at `at`, if it is one that means something. */
export function headerKeyAt(src: Uint8Array, at: number, end: number): string | undefined {
  const from = skipBlanks(src, at + 1, end);
  for (const key of HEADER_KEYS) {
    if (startsWith(src, from, end, key) && src[skipBlanks(src, from + key.length, end)] === Byte.Colon) return key;
  }
  return undefined;
}
