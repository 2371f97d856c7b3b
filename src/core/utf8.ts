// Strings to UTF-8 and back, by the quickest way that the runtime has.
import { utf8Slice, utf8Write } from './platform.ts';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** The most bytes that one UTF-16 code unit takes in UTF-8. */
export const MAX_BYTES_PER_UNIT = 3;

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Writes `text` at target[at], which must have room for it, and returns the end of what it wrote. */
export function encodeUtf8Into(text: string, target: Uint8Array, at: number): number {
  if (utf8Write === undefined) return at + encoder.encodeInto(text, target.subarray(at)).written;
  return at + utf8Write.call(target, text, at, Math.min(target.length - at, text.length * MAX_BYTES_PER_UNIT));
}

/** bytes[from, to) as a string. It allocates, so it is for cold paths. */
export function decodeUtf8(bytes: Uint8Array, from: number = 0, to: number = bytes.length): string {
  const end = Math.min(to, bytes.length);
  if (from >= end) return '';
  return utf8Slice === undefined ? decoder.decode(bytes.subarray(from, end)) : utf8Slice.call(bytes, from, end);
}
