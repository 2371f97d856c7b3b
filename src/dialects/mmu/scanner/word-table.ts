// Fixed words, each of which stands for a number.
import { ByteMap } from '../../../engine/byte-map.ts';
import { Byte } from '../../../engine/bytes.ts';
import { Output } from '../../../engine/output.ts';
import { findByte } from '../../../engine/search.ts';

export class WordTable extends ByteMap {
  private readonly words: Output = new Output();

  /** `words` have one space between them. */
  addWords(value: i32, words: string): void {
    this.words.length = 0;
    this.words.string(words);
    const { bytes, length } = this.words;
    for (let from = 0; from < length; ) {
      const to = findByte(bytes, from, length, Byte.Space);
      this.set(bytes, from, to, value);
      from = to + 1;
    }
  }
}
