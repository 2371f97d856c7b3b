// Tells the encoding of a file from its first bytes. The answers never depend on how the file was cut into chunks.
import { Byte } from '../../engine/bytes.ts';

export interface Mark {
  encoding: string | undefined;
  bytes: number[];
}

const NO_MARK: Mark = { encoding: undefined, bytes: [] };

const MARKS: readonly Mark[] = [
  { encoding: 'utf-32le', bytes: [0xff, 0xfe, 0, 0] },
  { encoding: 'utf-32be', bytes: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
];
const LONGEST_MARK = 4;

/** The byte order mark that `head` starts with, which may be none. Returns undefined when it needs more bytes. */
export function findMark(head: Uint8Array, last: boolean): Mark | undefined {
  if (head[0] > 0 && head[0] < 0xef) return NO_MARK;
  if (head.length < LONGEST_MARK && !last) return undefined;
  return MARKS.find(({ bytes }) => bytes.every((byte, i) => head[i] === byte)) ?? NO_MARK;
}

const SAMPLE_SIZE = 64;
const SHORTEST_SAMPLE = 4;
/** In fewer bytes than this, a NUL or two could tip the share, so every unit must fit. */
const SHORT_SAMPLE = 20;
const SHARE_OF_SMALL_HIGH_BYTES = 0.6;

/**
 * Spots UTF-16 with no byte order mark, which is often valid UTF-8 by chance. In an alphabet, most of its units have
 * a high byte, but not a low one, that is a control character. It holds nothing back while it takes its sample.
 */
export class Utf16Detector {
  private readonly sample = new Uint8Array(SAMPLE_SIZE);
  private size = SAMPLE_SIZE;

  start(isWanted: boolean): void {
    this.size = isWanted ? 0 : SAMPLE_SIZE;
  }

  /** Returns the encoding, once the sample shows it. */
  examine(chunk: Uint8Array, last: boolean): string | undefined {
    if (this.size === SAMPLE_SIZE) return undefined;
    const part = chunk.subarray(0, SAMPLE_SIZE - this.size);
    this.sample.set(part, this.size);
    this.size += part.length;
    if (this.size < (last ? SHORTEST_SAMPLE : SAMPLE_SIZE) || this.size % 2 !== 0) return undefined;
    if (this.hasSmallHighBytes(1)) return 'utf-16le';
    return this.hasSmallHighBytes(0) ? 'utf-16be' : undefined;
  }

  private hasSmallHighBytes(highOffset: number): boolean {
    const { sample, size } = this;
    const least = size < SHORT_SAMPLE ? size : size * SHARE_OF_SMALL_HIGH_BYTES;
    let fitting = size;
    for (let at = 0; at < size && fitting >= least; at += 2) {
      if (sample[at + highOffset] >= Byte.Tab || sample[at + 1 - highOffset] < Byte.Tab) fitting -= 2;
    }
    return fitting >= least;
  }
}
