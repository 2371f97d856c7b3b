// The document being compiled, as its scanner sees it. One is reused for many documents.
import { ask, fail, passInt, warn } from './host.ts';
import { LineCounter } from './line-counter.ts';
import { MARK_START, type MarkKind, TakenMarks, writeMark } from './marks.ts';
import type { Bytes } from './memory.ts';
import { Output } from './output.ts';
import { SharedFault, SharedRequest, WHOLE_DOCUMENT } from './protocol.ts';
import { findByte } from './search.ts';

export class Doc {
  readonly out: Output = new Output();
  /** The bytes that wait to be scanned. They are the driver's business. */
  readonly input: Output = new Output();
  lines: LineCounter = new LineCounter();
  readonly marks: TakenMarks = new TakenMarks();
  /** The dialect's options, as bits that its definition chooses. */
  settings: i32 = 0;
  safe: boolean = false;
  /** False when nobody will read `meta`, so that a scanner can skip the work of making it. */
  wantsMeta: boolean = false;
  nestingLimit: i32 = 0;
  /** A bit for each MarkKind that the host wants. */
  markKinds: i32 = 0;
  /** The host keeps it up to date. See `dropWarnings`. */
  warningCount: i32 = 0;
  /** How much of the output the host has been given, and is to leave the buffer before the next scan. */
  released: i32 = 0;

  constructor() {
    this.out.isLimited = true;
  }

  /* @inline */
  has(setting: i32): boolean {
    return (this.settings & setting) !== 0;
  }

  lineAt(at: i32): i32 {
    return this.lines.lineAt(at);
  }

  /** `where` is an offset in the current scan, WHOLE_DOCUMENT, or what `keepPlace` gave. Pass the message's values first. */
  warn(fault: i32, where: i32): void {
    warn(fault, where);
  }

  /** Ends the document with an error. It never returns. */
  fail(fault: i32, where: i32): void {
    fail(fault, where);
  }

  /** For a scanner that gives up a block, to scan it again later: forgets the warnings since `warningCount` was `count`. */
  dropWarnings(count: i32): void {
    if (count === this.warningCount) return;
    passInt(count);
    ask(SharedRequest.DropWarnings);
    this.warningCount = count;
  }

  /** Has the host keep a place in a slot, from 0, for a diagnostic that a later scan may give. Returns its `where`. */
  keepPlace(slot: i32, at: i32): i32 {
    passInt(slot);
    passInt(at);
    ask(SharedRequest.KeepPlace);
    return WHOLE_DOCUMENT - 1 - slot;
  }

  /** Call this wherever a stack grows. */
  /* @inline */
  checkNesting(depth: i32, at: i32): void {
    if (depth > this.nestingLimit) fail(SharedFault.Nesting, at);
  }

  /* @inline */
  wants(kind: MarkKind): boolean {
    return (this.markKinds & (1 << kind)) !== 0;
  }

  /** Marks the end of the output as coming from the offset `at`, if the host wants such marks. */
  /* @inline */
  mark(kind: MarkKind, at: i32): void {
    if (this.wants(kind)) this.markWithNote(kind, at, this.out.bytes, 0, 0);
  }

  /** Call this only if the host `wants` the kind. A place that is not an offset is given as line 0. */
  markWithNote(kind: MarkKind, at: i32, note: Bytes, from: i32, to: i32): void {
    const { lines, out } = this;
    if (at < 0) writeMark(out, kind, 0, 0, note, from, to);
    else writeMark(out, kind, lines.lineAt(at), lines.columnAt(at), note, from, to);
  }

  /** Writes bytes that may not be UTF-8, such as an included file's, so that none is taken for a mark. */
  copyForeign(src: Bytes, from: i32, to: i32): void {
    const { out } = this;
    for (let at = from; at < to; ) {
      const next = this.markKinds === 0 ? to : findByte(src, at, to, MARK_START);
      out.copy(src, at, Math.min(next + 1, to));
      if (next < to) out.byte(MARK_START);
      at = next + 1;
    }
  }
}
