// Tells the very file that we wrote from a copy of it, with no mark in its bytes. A sealed file's time ends in
// microseconds that come from its inode number. A copy has another inode, and an edit or `touch` another time.
import type { BigIntStats } from 'node:fs';
import { fs } from './node.ts';

function markOf({ ino }: BigIntStats): bigint {
  return 1n + (ino % 997n);
}

/** Sets the time of a file that has just been written back by 2 ms at most. */
export function seal(descriptor: number): void {
  try {
    const stats = fs.fstatSync(descriptor, { bigint: true });
    const microseconds = (stats.mtimeNs / 1_000_000n - 1n) * 1000n + markOf(stats);
    // The half keeps a rounding of the double from reaching the microsecond before.
    const seconds = (Number(microseconds) + 0.5) / 1e6;
    fs.futimesSync(descriptor, seconds, seconds);
  } catch {
    // The file stays unsealed, as it does where times are too coarse to hold the mark.
  }
}

/** When a file was sealed, in milliseconds, or undefined unless it is that very file and unchanged. */
export function sealedTimeOf(file: string): number | undefined {
  try {
    const stats = fs.statSync(file, { bigint: true });
    // Writing a file gives it two equal times, which rules out the copy that hits the mark by chance.
    const isSealed = (stats.mtimeNs / 1000n) % 1000n === markOf(stats) && stats.mtimeNs < stats.ctimeNs;
    return isSealed ? Number(stats.mtimeMs) : undefined;
  } catch {
    return undefined;
  }
}
