// Characters that a site shows as HTML of its own choosing: char_replace = {"é": "&eacute;"}.

import { ABSENT, ByteMap } from '../../../engine/byte-map.ts';
import { isContinuation } from '../../../engine/bytes.ts';
import { ask, passInt } from '../../../engine/host.ts';
import { IntList } from '../../../engine/int-list.ts';
import { type Bytes, newBytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { NO_ANSWER } from '../../../engine/protocol.ts';
import { reply } from '../../../engine/requests.ts';
import { findByte } from '../../../engine/search.ts';
import type { TextRules } from '../../../engine/text-rules.ts';
import { Request } from './protocol.ts';

/** Bounds the search for a byte that is absent, which is repeated for each that is there. */
const LOOK_AHEAD = 512;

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

  /** False if the range surely holds nothing to replace. */
  mayApply(src: Bytes, from: i32, to: i32): boolean {
    const { items, length } = this.firstBytes;
    for (let i = 0; i < length; i++) if (findByte(src, from, to, items[i]) < to) return true;
    return false;
  }

  /** As `out.text`. A replacement goes ahead of an escape, but not of a stop. */
  write(out: Output, src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
    // Most runs hold nothing to replace, so a run is written first and looked at afterwards.
    const start = out.length;
    const stop = out.text(src, from, to, rules);
    if (!this.mayApply(src, from, stop)) return stop;
    out.length = start;
    this.writeReplaced(out, src, from, stop, rules);
    return stop;
  }

  /** The next byte at which a character to replace may start. With several first bytes it only looks a little way. */
  private findCandidate(src: Bytes, from: i32, to: i32): i32 {
    const { firstBytes } = this;
    let at = firstBytes.length > 1 ? Math.min(to, from + LOOK_AHEAD) : to;
    for (let i = 0; i < firstBytes.length; i++) at = findByte(src, from, at, firstBytes.items[i]);
    return at;
  }

  private writeReplaced(out: Output, src: Bytes, from: i32, to: i32, rules: TextRules): void {
    const { lengths } = this;
    let written = from;
    for (let at = this.findCandidate(src, from, to); at < to; at = this.findCandidate(src, at + 1, to)) {
      const length = lengths[src[at]];
      const index = length === 0 ? ABSENT : this.indexes.get(src, at, at + length);
      if (index === ABSENT) continue;
      out.text(src, written, at, rules);
      out.copy(this.html.bytes, this.bounds.items[index], this.bounds.items[index + 1]);
      written = at + length;
    }
    out.text(src, written, to, rules);
  }
}
