// The yardstick: the least that a compiler in plain JavaScript must do. Recorded timings are scaled by it, so any
// change to its speed needs a new version of the timings file.

const ENTITIES = ['', '&amp;', '&lt;', '&gt;', '&quot;'].map((text) => new TextEncoder().encode(text));
const ENTITY_OF_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => '&<>"'.indexOf(String.fromCharCode(byte)) + 1);

export const LONGEST_ENTITY = 6;

/** Returns how many bytes it wrote. */
export function escapeAndCopy(source: Uint8Array, out: Uint8Array): number {
  let at = 0;
  for (let i = 0; i < source.length; i++) {
    const byte = source[i];
    const kind = ENTITY_OF_BYTE[byte];
    if (kind === 0) {
      out[at++] = byte;
    } else {
      const entity = ENTITIES[kind];
      for (let j = 0; j < entity.length; j++) out[at++] = entity[j];
    }
  }
  return at;
}
