// One buffer for all the sources, or all the outputs, of a batch of pages.
import { fillBuffer } from './file-reader.ts';
import { fs } from './node.ts';

/** Room for a whole batch of ordinary pages. */
const SIZE = 1 << 20;

/** Holds many files' bytes, end to end, until it is cleared. A method gives undefined for what does not fit. */
export class BatchBuffer {
  private readonly buffer = new Uint8Array(SIZE);
  private used = 0;

  clear(): void {
    this.used = 0;
  }

  keep(bytes: Uint8Array): Uint8Array | undefined {
    if (this.used + bytes.length > SIZE) return undefined;
    this.buffer.set(bytes, this.used);
    return this.takeUpTo(this.used + bytes.length);
  }

  load(file: string): Uint8Array | undefined {
    const descriptor = fs.openSync(file, 'r');
    try {
      const end = fillBuffer(descriptor, this.buffer, this.used);
      return end < SIZE ? this.takeUpTo(end) : undefined;
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private takeUpTo(end: number): Uint8Array {
    const bytes = this.buffer.subarray(this.used, end);
    this.used = end;
    return bytes;
  }
}
