// Characters that a site shows as HTML of its own choosing: char_replace = {"é": "&eacute;"}.

import { ABSENT, ByteMap } from '../../../engine/byte-map.ts';
import { isContinuation } from '../../../engine/bytes.ts';
import { ask, passInt } from '../../../engine/host.ts';
import { IntList } from '../../../engine/int-list.ts';
import { type Bytes, newBytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { NO_ANSWER } from '../../../engine/protocol.ts';
import { reply } from '../../../engine/requests.ts';
import { findAny, findByte } from '../../../engine/search.ts';
import { Rule, type TextRules } from '../../../engine/text-rules.ts';
import { Request } from './protocol.ts';

/** Bounds the search for a byte that is absent, which is repeated for each that is there. */
const LOOK_AHEAD = 512;

function findStop(src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
  let at = findAny(src, from, to, rules);
  while (at < to && rules.ruleOf[src[at]] !== Rule.Stop) at = findAny(src, at + 1, to, rules);
  return at;
}

function askForReplacement(index: i32): boolean {
  passInt(index);
  return ask(Request.Replacement) !== NO_ANSWER;
}

export class Replacements {
  /** By its first byte, the length of a character that may have a replacement, or 0. */
  private readonly lengths: Bytes = newBytes(256);
  private readonly firstBytes: IntList = new IntList();
  /** For each character, the index in `bounds` of its range of `html`. */
  private readonly indexes: ByteMap = new ByteMap();
  private readonly bounds: IntList = new IntList();
  private readonly html: Output = new Output();

  get isEmpty(): boolean {
    return this.firstBytes.length === 0;
  }

  /** Takes the host's in place of those that it has. */
  load(): void {
    const { lengths, firstBytes, bounds, html } = this;
    while (firstBytes.length > 0) lengths[firstBytes.pop()] = 0;
    this.indexes.clear();
    bounds.length = html.length = 0;
    bounds.push(0);
    for (let index = 0; askForReplacement(index); index++) {
      const { bytes, length } = reply;
      let size = 1;
      while (size < length && isContinuation(bytes[size])) size++;
      if (lengths[bytes[0]] === 0) firstBytes.push(bytes[0]);
      lengths[bytes[0]] = size;
      this.indexes.set(bytes, 0, size, index);
      html.copy(bytes, size, length);
      bounds.push(html.length);
    }
  }

  /** As `out.text`. A replacement goes ahead of an escape, but not of a stop. */
  write(out: Output, src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
    const stop = findStop(src, from, to, rules);
    for (let at = from; at < stop; ) {
      at = out.text(src, at, this.findCandidate(src, at, stop), rules);
      if (at < stop) at = this.writeOne(out, src, at, rules);
    }
    return stop;
  }

  /** The next byte at which a character to replace may start. With several first bytes it only looks a little way. */
  findCandidate(src: Bytes, from: i32, to: i32): i32 {
    const { items, length } = this.firstBytes;
    let at = length > 1 ? Math.min(to, from + LOOK_AHEAD) : to;
    for (let i = 0; i < length; i++) at = findByte(src, from, at, items[i]);
    return at;
  }

  /** Writes the replacement of the character at `at`, or else one byte, which is no stop. Returns the next position. */
  writeOne(out: Output, src: Bytes, at: i32, rules: TextRules): i32 {
    const length = this.lengths[src[at]];
    const index = length === 0 ? ABSENT : this.indexes.get(src, at, at + length);
    if (index === ABSENT) return out.text(src, at, at + 1, rules);
    out.copy(this.html.bytes, this.bounds.items[index], this.bounds.items[index + 1]);
    return at + length;
  }
}
