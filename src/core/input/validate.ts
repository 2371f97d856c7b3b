// Finds the first byte that is not UTF-8.
import { Byte, isContinuation } from '../../engine/bytes.ts';
import { buffers } from '../platform.ts';

const isUtf8 = buffers?.isUtf8;

/** Below this the loop is done before a call into Node would be. */
const SHORT_RANGE = 64;

/** The position of the first byte in bytes[from, to) that begins no whole, valid UTF-8 sequence, or `to`. */
export function findInvalidUtf8(bytes: Uint8Array, from: number, to: number): number {
  if (to - from > SHORT_RANGE && isUtf8?.(bytes.subarray(from, to))) return to;
  let at = from;
  while (at < to) {
    const length = bytes[at] < Byte.FirstNonAscii ? 1 : sequenceLength(bytes, at, to);
    if (length === 0) return at;
    at += length;
  }
  return to;
}

/** The length of the valid sequence at `at`, or 0. The second byte rules out overlong forms and surrogates. */
function sequenceLength(bytes: Uint8Array, at: number, to: number): number {
  const first = bytes[at];
  if (first < 0xc2 || first > 0xf4) return 0;
  const length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  if (at + length > to) return 0;
  const lowest = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  const highest = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < lowest || bytes[at + 1] > highest) return 0;
  for (let i = 2; i < length; i++) if (!isContinuation(bytes[at + i])) return 0;
  return length;
}
