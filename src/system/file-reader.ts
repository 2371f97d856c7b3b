// Reading many files with few system calls and no buffer for each.
import { fs } from './node.ts';

const INITIAL_SIZE = 256 << 10;
const LARGEST_KEPT = 16 << 20;
const LARGEST_READ = 1 << 30;

/** Reads into `buffer` from `start` until it is full or the file ends, and returns where the bytes end. */
export function fillBuffer(descriptor: number, buffer: Uint8Array, start: number): number {
  let end = start;
  for (let count = -1; count !== 0 && end < buffer.length; end += count)
    count = fs.readSync(descriptor, buffer, end, Math.min(buffer.length - end, LARGEST_READ), null);
  return end;
}

/** Reads whole files into one reused buffer, and without asking for their size unless they fill it. */
export class FileReader {
  private buffer = new Uint8Array(INITIAL_SIZE);

  /** The bytes are good until the next call. */
  read(file: string): Uint8Array {
    if (this.buffer.length > LARGEST_KEPT) this.buffer = new Uint8Array(INITIAL_SIZE);
    const descriptor = fs.openSync(file, 'r');
    try {
      let length = fillBuffer(descriptor, this.buffer, 0);
      while (length === this.buffer.length) {
        this.grow(Math.max(length * 2, fs.fstatSync(descriptor).size + 1));
        length = fillBuffer(descriptor, this.buffer, length);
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
