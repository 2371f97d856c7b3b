import { ABSENT, ByteMap } from '../../core/byte-map.ts';
import { Literal } from '../../core/literal.ts';
import type { Output } from '../../core/output.ts';
import { Rule, type TextRules } from '../../core/text-rules.ts';
import { encodeUtf8 } from '../../core/utf8.ts';

/** Characters that a site shows as HTML of its own choosing. */
export class Replacements {
  /** By its first byte, the length of a character that may have a replacement, or 0. */
  private readonly lengths = new Uint8Array(256);
  private readonly indexes = new ByteMap();
  private readonly html: Literal[] = [];

  constructor(htmlByCharacter: ReadonlyMap<string, string>) {
    for (const [character, html] of htmlByCharacter) {
      const bytes = encodeUtf8(character);
      this.lengths[bytes[0]] = bytes.length;
      this.indexes.set(bytes, 0, bytes.length, this.html.push(new Literal(html)) - 1);
    }
  }

  /** As `out.text`. A replacement goes ahead of an escape, but not of a stop. */
  write(out: Output, src: Uint8Array, from: number, to: number, rules: TextRules): number {
    const { lengths } = this;
    const { ruleOf } = rules;
    let written = from;
    let at = from;
    for (; at < to && ruleOf[src[at]] !== Rule.Stop; at++) {
      const length = lengths[src[at]];
      const index = length === 0 ? ABSENT : this.indexes.get(src, at, at + length);
      if (index === ABSENT) continue;
      out.text(src, written, at, rules);
      out.literal(this.html[index]);
      written = at + length;
    }
    return out.text(src, written, at, rules);
  }
}
