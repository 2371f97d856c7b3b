import { ABSENT, ByteMap } from '../../../core/byte-map.ts';
import { Byte, isWhitespace, toLowerCase } from '../../../core/bytes.ts';
import { Output } from '../../../core/output.ts';

/** A map whose keys match as link labels do: in any case, with any run of white space as one space. */
export class LabelMap {
  private readonly values = new ByteMap();
  private readonly key = new Output();

  clear(): void {
    this.values.clear();
  }

  /** The value of the label text[from, to), or ABSENT. */
  get(text: Uint8Array, from: number, to: number): number {
    if (this.values.size === 0) return ABSENT;
    this.normalize(text, from, to);
    return this.values.get(this.key.bytes, 0, this.key.length);
  }

  /** Gives a label its value unless it has one. Returns whether it was new. */
  add(text: Uint8Array, from: number, to: number, value: number): boolean {
    const { key, values } = this;
    this.normalize(text, from, to);
    const earlier = values.set(key.bytes, 0, key.length, value);
    if (earlier !== ABSENT) values.set(key.bytes, 0, key.length, earlier);
    return earlier === ABSENT;
  }

  private normalize(text: Uint8Array, from: number, to: number): void {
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
    if (needsFolding) key.string(foldCase(key.decode(0, length)));
    else key.length = length;
  }
}

/** JavaScript has no case folding, but this round trip puts the same characters together, such as ẞ, ß and ss. */
function foldCase(label: string): string {
  return label.replaceAll('\0', '\ufffd').toLowerCase().toUpperCase().toLowerCase();
}
