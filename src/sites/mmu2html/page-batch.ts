// Reads pages for the first pass, end to end in one buffer. Keeping them for the second costs as much in page faults as
// reading them again.
import { fillBuffer } from '../../system/file-reader.ts';
import { fs } from '../../system/node.ts';

/** Small enough to stay in the processor's cache while it is surveyed. */
const BATCH_SIZE = 256 << 10;
const LARGEST_PAGE = 1 << 20;

export class PageBatch {
  private readonly buffer = new Uint8Array(BATCH_SIZE + 1 + LARGEST_PAGE);
  private used = 0;

  get isFull(): boolean {
    return this.used >= BATCH_SIZE;
  }

  /** Adds a NUL and the file. Returns false if it is too large, or cannot be read. */
  add(file: string): boolean {
    const end = readInto(this.buffer, this.used + 1, file);
    if (end === this.buffer.length) return false;
    this.buffer[this.used] = 0;
    this.used = end;
    return true;
  }

  /** The bytes are good until the next `add`. */
  take(): Uint8Array {
    const bytes = this.buffer.subarray(0, this.used);
    this.used = 0;
    return bytes;
  }
}

/** A file that cannot be read fills the buffer. Whoever reads it by itself then reports why. */
function readInto(buffer: Uint8Array, from: number, file: string): number {
  try {
    const descriptor = fs.openSync(file, 'r');
    try {
      return fillBuffer(descriptor, buffer, from);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    return buffer.length;
  }
}
