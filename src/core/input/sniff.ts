// Tells the encoding of a file from its first bytes. The answer never depends on how the file was cut into chunks.
import { Byte } from '../bytes.ts';

const SAMPLE_SIZE = 64;

export interface Sniffed {
  encoding: string;
  /** The length of the byte order mark. It is 0 for an encoding that was only guessed. */
  markLength: number;
}

export const UNMARKED: Sniffed = { encoding: 'utf-8', markLength: 0 };

const MARKS: ReadonlyArray<[encoding: string, mark: number[]]> = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Text in an alphabet has a small high byte in nearly every UTF-16 unit, and is often valid UTF-8 by chance. */
function looksLikeUtf16(head: Uint8Array, size: number, highOffset: number): boolean {
  let smallHighBytes = 0;
  for (let at = 0; at < size; at += 2) {
    const high = head[at + highOffset];
    if (high < Byte.Tab && (high > 0 || head[at + 1 - highOffset] > 0)) smallHighBytes++;
  }
  return size >= 4 && size % 2 === 0 && smallHighBytes * 2 >= size * 0.75;
}

/** Returns undefined when it needs more bytes. */
export function sniffEncoding(head: Uint8Array, last: boolean): Sniffed | undefined {
  if (head.length < 2) return last ? UNMARKED : undefined;
  const suspect = head[0] < Byte.Tab || head[1] < Byte.Tab;
  if (!suspect && head[0] < 0xef) return UNMARKED;
  if (head.length < (suspect ? SAMPLE_SIZE : 4) && !last) return undefined;
  for (const [encoding, mark] of MARKS) {
    if (mark.every((byte, i) => head[i] === byte)) return { encoding, markLength: mark.length };
  }
  const size = Math.min(head.length, SAMPLE_SIZE);
  if (suspect && looksLikeUtf16(head, size, 1)) return { encoding: 'utf-16le', markLength: 0 };
  if (suspect && looksLikeUtf16(head, size, 0)) return { encoding: 'utf-16be', markLength: 0 };
  return UNMARKED;
}
