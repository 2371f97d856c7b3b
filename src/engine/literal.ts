import { encodeUtf8Into, MAX_BYTES_PER_UNIT } from './utf8.ts';

export const WORD_SIZE = 8;

/**
 * Fixed output, such as a tag, held as 64-bit words so that writing it takes a store or two. The words are doubles,
 * as a BigInt would allocate. Valid UTF-8 never spells a NaN, the one double whose bits may change.
 */
export class Literal {
  readonly length: number;
  readonly words: number[] = [];

  constructor(text: string) {
    const size = text.length * MAX_BYTES_PER_UNIT + WORD_SIZE;
    if (size > scratch.length) {
      scratch = new Uint8Array(size);
      scratchView = new DataView(scratch.buffer);
    }
    this.length = encodeUtf8Into(text, scratch, 0);
    // The padding is never output. It keeps every word a fraction, so all `words` arrays have one shape.
    scratch.fill(0x20, this.length, this.length + WORD_SIZE);
    for (let at = 0; at === 0 || at < this.length; at += WORD_SIZE) this.words.push(scratchView.getFloat64(at, true));
  }
}

let scratch = new Uint8Array(256);
let scratchView = new DataView(scratch.buffer);

/** The fixed output before and after an element's content. */
export interface Wrapper {
  open: Literal;
  close: Literal;
}

export function wrapper(open: string, close: string): Wrapper {
  return { open: new Literal(open), close: new Literal(close) };
}
