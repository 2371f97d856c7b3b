// Reads the pages for the first pass, end to end in one buffer, and keeps as many as fit for the second.
import { fillBuffer } from '../../system/file-reader.ts';
import { fs } from '../../system/node.ts';

const MOST_KEPT = 24 << 20;
/** Small enough to stay in the processor's cache while it is surveyed. */
const BATCH_SIZE = 256 << 10;
const LARGEST_PAGE = 1 << 20;

export class SourceStore {
  /** By file. */
  readonly kept: Map<string, Uint8Array> = new Map();
  /** Room for the last batch that is kept, and for one more. The system gives it memory only as it is filled. */
  private readonly buffer = new Uint8Array(MOST_KEPT + 2 * (BATCH_SIZE + LARGEST_PAGE + 1));
  private batchFrom = 0;
  private used = 0;

  get isBatchFull(): boolean {
    return this.used - this.batchFrom >= BATCH_SIZE;
  }

  /** Adds a NUL and the file to the batch. Gives nothing if it is too large, or cannot be read. */
  add(file: string): Uint8Array | undefined {
    const from = this.used + 1;
    const room = this.buffer.subarray(from, from + LARGEST_PAGE);
    const size = readInto(room, file);
    if (size === LARGEST_PAGE) return undefined;
    this.buffer[this.used] = 0;
    this.used = from + size;
    const bytes = room.subarray(0, size);
    if (this.batchFrom < MOST_KEPT) this.kept.set(file, bytes);
    return bytes;
  }

  /** The batch, and those of its pages that are not kept, are good until the next `add`. */
  takeBatch(): Uint8Array {
    const batch = this.buffer.subarray(this.batchFrom, this.used);
    if (this.batchFrom < MOST_KEPT) this.batchFrom = this.used;
    else this.used = this.batchFrom;
    return batch;
  }
}

/** A file that cannot be read fills the room. Whoever reads it by itself then reports why. */
function readInto(room: Uint8Array, file: string): number {
  try {
    const descriptor = fs.openSync(file, 'r');
    try {
      return fillBuffer(descriptor, room, 0);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    return room.length;
  }
}

/** The sources that were kept for a site's model. A worker's copy of the model has none. */
export const keptSources: WeakMap<object, ReadonlyMap<string, Uint8Array>> = new WeakMap();
