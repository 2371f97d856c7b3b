import { fs } from './node.ts';

const INITIAL_SIZE = 256 << 10;
const LARGEST_KEPT = 16 << 20;
const LARGEST_READ = 1 << 30;

/** Reads whole files into one reused buffer, and without asking for their size unless they fill it. */
export class FileReader {
  private buffer = new Uint8Array(INITIAL_SIZE);

  /** The bytes are good until the next call. */
  read(file: string): Uint8Array {
    if (this.buffer.length > LARGEST_KEPT) this.buffer = new Uint8Array(INITIAL_SIZE);
    const descriptor = fs.openSync(file, 'r');
    try {
      let length = 0;
      for (let count = -1; count !== 0; length += count) {
        if (length === this.buffer.length) this.grow(Math.max(length * 2, fs.fstatSync(descriptor).size + 1));
        count = fs.readSync(descriptor, this.buffer, length, Math.min(this.buffer.length - length, LARGEST_READ), null);
      }
      return this.buffer.subarray(0, length);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private grow(size: number): void {
    const larger = new Uint8Array(size);
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
