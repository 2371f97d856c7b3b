const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** The most bytes that one UTF-16 code unit takes in UTF-8. */
export const MAX_BYTES_PER_UNIT = 3;

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Writes `text` at target[at], which must have room for it, and returns the end of what it wrote. */
export function encodeUtf8Into(text: string, target: Uint8Array, at: number): number {
  return at + encoder.encodeInto(text, target.subarray(at)).written;
}

/** bytes[from, to) as a string. It allocates, so it is for cold paths. */
export function decodeUtf8(bytes: Uint8Array, from: number = 0, to: number = bytes.length): string {
  return decoder.decode(bytes.subarray(from, to));
}
