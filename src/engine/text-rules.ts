import { Layout, rulesArea } from './kernel/kernel.ts';
import { encodeUtf8Into } from './utf8.ts';

export const enum Rule {
  Copy = 0,
  Stop = 1,
  Escape = 2,
  /** The longest replacement, and so the most that text can grow when it is escaped. */
  MaxEscapeLength = 7,
  /** The table is the set that the kernel tests, then a replacement and its length for each ASCII byte. */
  SetSize = 16,
  EntrySize = 8,
  TableSize = SetSize + 128 * EntrySize,
  NotInKernel = 0,
}

let rulesAreaUsed = 0;

/**
 * What to do with each ASCII byte of a run of text: stop at it, replace it, or copy it. Other bytes are copied.
 * Make these once, as constants. When the kernel's room for them (250) is used up, new ones run in JavaScript.
 */
export class TextRules {
  readonly ruleOf: Uint8Array = new Uint8Array(256);
  readonly table: Uint8Array;
  readonly address: number = Rule.NotInKernel;

  /** A byte that is in both `stops` and `escapes` is a stop. */
  constructor(stops: string, escapes: Readonly<Record<string, string>> = {}) {
    if (rulesAreaUsed + Rule.TableSize <= rulesArea.length) {
      this.table = rulesArea.subarray(rulesAreaUsed, rulesAreaUsed + Rule.TableSize);
      this.address = Layout.Rules + rulesAreaUsed;
      rulesAreaUsed += Rule.TableSize;
    } else {
      this.table = new Uint8Array(Rule.TableSize);
    }
    for (const character in escapes) {
      if (stops.includes(character)) continue;
      const entry = this.add(character.charCodeAt(0), Rule.Escape);
      this.table[entry + Rule.MaxEscapeLength] = encodeUtf8Into(escapes[character], this.table, entry) - entry;
    }
    for (let i = 0; i < stops.length; i++) this.add(stops.charCodeAt(i), Rule.Stop);
  }

  private add(byte: number, rule: Rule): number {
    this.ruleOf[byte] = rule;
    this.table[byte & 15] |= 1 << (byte >> 4);
    return Rule.SetSize + byte * Rule.EntrySize;
  }
}
