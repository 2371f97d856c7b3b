// Follows text that was gathered from pieces back to the source.
import type { IntList } from './int-list.ts';

const enum Piece {
  CopyAt = 0,
  SourceAt = 1,
  Count = 2,
}

/**
 * Turns an offset in a copy that was gathered from pieces of the source into an offset in the source. `pieces` holds
 * where each of them starts, in the copy and then in the source. There is at least one.
 */
export function sourceOffset(pieces: IntList, at: i32): i32 {
  const { items, length } = pieces;
  let low = 0;
  for (let high = length / Piece.Count; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (items[middle * Piece.Count + Piece.CopyAt] <= at) low = middle;
    else high = middle;
  }
  return at - items[low * Piece.Count + Piece.CopyAt] + items[low * Piece.Count + Piece.SourceAt];
}
