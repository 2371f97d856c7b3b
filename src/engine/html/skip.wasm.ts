// Passes over text and the commonest tags, sixteen bytes at a time: the twin of skip.ts, which documents it.
import { Byte } from '../bytes.ts';
import { address, type Bytes } from '../memory.ts';

export const TAG_REACH = 8;

/** There is no branch for each tag, as the processor could not foresee one. */
export function findTellingTag(src: Bytes, from: i32, to: i32): i32 {
  const less = i8x16.splat(i8(Byte.Less));
  const greater = i8x16.splat(i8(Byte.Greater));
  const slash = i8x16.splat(i8(Byte.Slash));
  const lowerC = i8x16.splat(i8(Byte.LowerC));
  const lowerD = i8x16.splat(i8(Byte.LowerD));
  const lowerH = i8x16.splat(i8(Byte.LowerH));
  const belowLower = i8x16.splat(i8(Byte.Backtick));
  for (let at = from; at < to; at += 16) {
    const here = address(src, at, 16 + TAG_REACH);
    const second = v128.load(here, 1);
    const headingOrTerm = v128.or(i8x16.eq(second, lowerH), i8x16.eq(second, lowerD));
    const twoLetters = v128.andnot(i8x16.eq(v128.load(here, 3), greater), headingOrTerm);
    const code = v128.and(i8x16.eq(v128.load(here, 5), greater), i8x16.eq(second, lowerC));
    const bare = v128.or(i8x16.eq(v128.load(here, 2), greater), v128.or(twoLetters, code));
    const idle = v128.or(i8x16.eq(second, slash), v128.and(bare, i8x16.gt_s(second, belowLower)));
    const hits = i8x16.bitmask(v128.andnot(i8x16.eq(v128.load(here), less), idle));
    if (hits !== 0) return min(at + ctz(hits), to);
  }
  return to;
}
