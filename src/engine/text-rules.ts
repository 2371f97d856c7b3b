// The tables by which text is copied, escaped and searched.
import { type Bytes, newBytes } from './memory.ts';
import { putString } from './utf8.ts';

export const enum Rule {
  Copy = 0,
  Stop = 1,
  Escape = 2,
  /** The longest replacement, and so the most that text can grow when it is escaped. */
  MaxEscapeLength = 7,
  /** The table is the set that SIMD tests, then a replacement and its length for each ASCII byte. */
  SetSize = 16,
  EntrySize = 8,
  TableSize = SetSize + 128 * EntrySize,
}

/**
 * What to do with each ASCII byte of a run of text: stop at it, replace it, or copy it. Other bytes are copied.
 * Make these once, as constants.
 */
export class TextRules {
  readonly ruleOf: Bytes = newBytes(256);
  readonly table: Bytes = newBytes(Rule.TableSize);

  /** `escapes` holds each character and then its replacement. A byte that is in both lists is a stop. */
  constructor(stops: string, escapes: readonly string[] = []) {
    for (let i = 0; i < escapes.length; i += 2) this.set(escapes[i].charCodeAt(0), Rule.Escape, escapes[i + 1]);
    for (let i = 0; i < stops.length; i++) this.set(stops.charCodeAt(i), Rule.Stop, '');
  }

  private set(byte: i32, rule: Rule, replacement: string): void {
    const { table } = this;
    const entry = Rule.SetSize + byte * Rule.EntrySize;
    this.ruleOf[byte] = rule;
    table[byte & 15] = table[byte & 15] | (1 << (byte >> 4));
    table[entry + Rule.MaxEscapeLength] = putString(table, entry, replacement) - entry;
  }
}
