// Looks up the labels of links and footnotes.

import { ABSENT, ByteMap } from '../../../engine/byte-map.ts';
import { Byte, isWhitespace, toLowerCase } from '../../../engine/bytes.ts';
import { passText } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { writeAnswer } from '../../../engine/requests.ts';
import { Request } from './protocol.ts';

/** A map whose keys match as link labels do: in any case, with any run of white space as one space. */
export class LabelMap {
  private readonly values: ByteMap = new ByteMap();
  private readonly key: Output = new Output();

  clear(): void {
    this.values.clear();
  }

  /** The value of the label text[from, to), or ABSENT. */
  get(text: Bytes, from: i32, to: i32): i32 {
    if (this.values.size === 0) return ABSENT;
    this.normalize(text, from, to);
    return this.values.get(this.key.bytes, 0, this.key.length);
  }

  /** Gives a label its value unless it has one. Returns whether it was new. */
  add(text: Bytes, from: i32, to: i32, value: i32): boolean {
    const { key, values } = this;
    this.normalize(text, from, to);
    const earlier = values.set(key.bytes, 0, key.length, value);
    if (earlier !== ABSENT) values.set(key.bytes, 0, key.length, earlier);
    return earlier === ABSENT;
  }

  private normalize(text: Bytes, from: i32, to: i32): void {
    const { key } = this;
    key.length = 0;
    key.reserve(to - from);
    const bytes = key.bytes;
    let length = 0;
    let needsFolding = false;
    for (let at = from; at < to; at++) {
      const byte = text[at];
      if (byte >= Byte.FirstNonAscii || byte === Byte.Nul) needsFolding = true;
      if (!isWhitespace(byte)) bytes[length++] = toLowerCase(byte);
      else if (length > 0 && bytes[length - 1] !== Byte.Space) bytes[length++] = Byte.Space;
    }
    if (length > 0 && bytes[length - 1] === Byte.Space) length--;
    key.length = needsFolding ? 0 : length;
    if (!needsFolding) return;
    passText(bytes, 0, length);
    writeAnswer(key, Request.FoldCase);
  }
}
