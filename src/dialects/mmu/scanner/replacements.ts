import { ABSENT, ByteMap } from '../../../core/byte-map.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { findByte } from '../../../core/search.ts';
import type { TextRules } from '../../../core/text-rules.ts';
import { encodeUtf8 } from '../../../core/utf8.ts';

/** Bounds the search for a byte that is absent, which is repeated for each that is there. */
const LOOK_AHEAD = 512;

/** Characters that a site shows as HTML of its own choosing. */
export class Replacements {
  /** By its first byte, the length of a character that may have a replacement, or 0. */
  private readonly lengths = new Uint8Array(256);
  private readonly firstBytes: number[] = [];
  private readonly indexes = new ByteMap();
  private readonly html: Literal[] = [];

  constructor(htmlByCharacter: ReadonlyMap<string, string>) {
    for (const [character, html] of htmlByCharacter) {
      const bytes = encodeUtf8(character);
      if (this.lengths[bytes[0]] === 0) this.firstBytes.push(bytes[0]);
      this.lengths[bytes[0]] = bytes.length;
      this.indexes.set(bytes, 0, bytes.length, this.html.push(new Literal(html)) - 1);
    }
  }

  /** False if the range surely holds nothing to replace. */
  mayApply(src: Uint8Array, from: number, to: number): boolean {
    const { firstBytes } = this;
    for (let i = 0; i < firstBytes.length; i++) if (findByte(src, from, to, firstBytes[i]) < to) return true;
    return false;
  }

  /** As `out.text`. A replacement goes ahead of an escape, but not of a stop. */
  write(out: Output, src: Uint8Array, from: number, to: number, rules: TextRules): number {
    // Most runs hold nothing to replace, and asking the kernel first makes a page 1.8 times as fast.
    const start = out.length;
    const stop = out.text(src, from, to, rules);
    if (!this.mayApply(src, from, stop)) return stop;
    out.length = start;
    this.writeReplaced(out, src, from, stop, rules);
    return stop;
  }

  /** The next byte at which a character to replace may start. With several first bytes it only looks a little way. */
  private findCandidate(src: Uint8Array, from: number, to: number): number {
    const { firstBytes } = this;
    let at = firstBytes.length > 1 ? Math.min(to, from + LOOK_AHEAD) : to;
    for (let i = 0; i < firstBytes.length; i++) at = findByte(src, from, at, firstBytes[i]);
    return at;
  }

  private writeReplaced(out: Output, src: Uint8Array, from: number, to: number, rules: TextRules): void {
    const { lengths } = this;
    let written = from;
    for (let at = this.findCandidate(src, from, to); at < to; at = this.findCandidate(src, at + 1, to)) {
      const length = lengths[src[at]];
      const index = length === 0 ? ABSENT : this.indexes.get(src, at, at + length);
      if (index === ABSENT) continue;
      out.text(src, written, at, rules);
      out.literal(this.html[index]);
      written = at + length;
    }
    out.text(src, written, to, rules);
  }
}
