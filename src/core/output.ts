// The host's growing byte buffer: the engine's, with the ways in and out that only JavaScript has.
import { Output as EngineOutput } from '../engine/output.ts';
import { decodeUtf8, encodeUtf8Into, MAX_BYTES_PER_UNIT } from './utf8.ts';

export { NOT_HELD } from '../engine/output.ts';

/** Below this a loop beats a call of the encoder. */
const SHORT_STRING = 12;

export class Output extends EngineOutput {
  /** Writes all of `bytes`, which may be a Buffer. */
  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Writes a string, unescaped. For text that is known in advance, `literal` is faster. */
  override string(text: string): void {
    this.reserve(text.length * MAX_BYTES_PER_UNIT);
    const bytes = this.bytes;
    let at = this.length;
    let ascii = text.length < SHORT_STRING;
    for (let i = 0; ascii && i < text.length; i++) {
      const unit = text.charCodeAt(i);
      bytes[at++] = unit;
      ascii = unit < 0x80;
    }
    this.length = ascii ? at : encodeUtf8Into(text, bytes, this.length);
  }

  /** What was written from `from` on, as a string. */
  decode(from: number = 0, to: number = this.length): string {
    return decodeUtf8(this.bytes, from, to);
  }

  /** A view of the contents, good until the next write. */
  contents(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}
