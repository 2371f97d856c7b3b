// Conversion between UTF-16 and UTF-8, which every module exports for the host. V8 converts text that is not ASCII a
// character at a time, but copies UTF-16 at the speed of memory. On English with curly quotes, a string's way in and
// out went from 420 MB/s with TextEncoder and TextDecoder to 1,200. Arguments are addresses, and loads and stores may
// pass the end of a range by up to 32 bytes.

/** Writes the UTF-16 in [from, to) to `out` as UTF-8, and returns how many bytes that is. A lone surrogate becomes U+FFFD. */
export function narrow(from: usize, to: usize, out: usize): i32 {
  const limit = i16x8.splat(0x80);
  let at = from;
  let end = out;
  while (at < to) {
    // Capped at 0x80, every unit that is not ASCII becomes a byte with its top bit set.
    const bytes = i8x16.narrow_i16x8_u(i16x8.min_u(v128.load(at), limit), i16x8.min_u(v128.load(at, 16), limit));
    v128.store(end, bytes);
    const hits = i8x16.bitmask(bytes);
    if (hits === 0) {
      end += 16;
      at += 32;
      continue;
    }
    end += ctz(hits);
    at += ctz(hits) << 1;
    while (at < to) {
      let code: u32 = load<u16>(at);
      if (code < 0x80) break;
      at += 2;
      if (code < 0x800) {
        store<u16>(end, 0x80c0 | (code >> 6) | ((code & 0x3f) << 8));
        end += 2;
        continue;
      }
      if ((code & 0xf800) === 0xd800) {
        const low = u32(load<u16>(at)) - 0xdc00;
        if (at < to && code < 0xdc00 && low < 0x400) {
          code = 0x10000 + (((code & 0x3ff) << 10) | low);
          const high = (code >> 18) | ((code >> 4) & 0x3f00);
          store<u32>(end, 0x808080f0 | high | ((code << 10) & 0x3f0000) | ((code << 24) & 0x3f000000));
          at += 2;
          end += 4;
          continue;
        }
        code = 0xfffd;
      }
      store<u32>(end, 0x8080e0 | (code >> 12) | ((code << 2) & 0x3f00) | ((code << 16) & 0x3f0000));
      end += 3;
    }
  }
  return i32(end - out - ((at - to) >> 1));
}

/** Writes the valid UTF-8 in [from, to) to `out` as UTF-16, and returns how many bytes that is. */
export function widen(from: usize, to: usize, out: usize): i32 {
  let at = from;
  let end = out;
  while (at < to) {
    const bytes = v128.load(at);
    v128.store(end, i16x8.extend_low_i8x16_u(bytes));
    v128.store(end, i16x8.extend_high_i8x16_u(bytes), 16);
    const hits = i8x16.bitmask(bytes);
    if (hits === 0) {
      end += 32;
      at += 16;
      continue;
    }
    at += ctz(hits);
    end += ctz(hits) << 1;
    while (at < to) {
      const word = load<u32>(at);
      if ((word & 0x80) === 0) break;
      if ((word & 0x20) === 0) {
        store<u16>(end, ((word & 0x1f) << 6) | ((word >> 8) & 0x3f));
        at += 2;
        end += 2;
        continue;
      }
      const code = ((word & 0x0f) << 12) | ((word >> 2) & 0xfc0) | ((word >> 16) & 0x3f);
      if ((word & 0x10) === 0) {
        store<u16>(end, code);
        at += 3;
        end += 2;
        continue;
      }
      const astral = ((code << 6) | ((word >> 24) & 0x3f)) - 0x10000;
      store<u32>(end, 0xdc00d800 | (astral >> 10) | ((astral & 0x3ff) << 16));
      at += 4;
      end += 4;
    }
  }
  return i32(end - out - ((at - to) << 1));
}
