// The host's hold on one scanner in an engine: its input and output, its places, and the calls that it makes.
import type * as SharedExports from '../../engine/exports.ts';
import { MarkField } from '../../engine/marks.ts';
import type { Bytes } from '../../engine/memory.ts';
import { NO_ANSWER } from '../../engine/protocol.ts';
import type { Scanner } from '../../engine/scanner.ts';
import { FIRST_LINE, type Place } from '../diagnostic.ts';
import { Doc, type DocSource } from '../doc.ts';
import type { InputStore } from '../input/store.ts';
import { placeWithExcerpt } from '../locator.ts';
import type { CommonOptions } from '../options.ts';
import { buffers, latin1Slice } from '../platform.ts';
import type { Answer, DialectDefinition, DialectHost, Faults, Mark, Requests } from '../scanner.ts';
import { decodeUtf8, MAX_BYTES_PER_UNIT } from '../utf8.ts';
import { sharedFaults, sharedRequests } from './answers.ts';
import type { Engine, Listener } from './engine.ts';

export type ScannerExports = typeof SharedExports & { createScanner(kind: number): Scanner };

/** Below this, Node's own conversion of a string is as quick as the engine's. */
const LONG_TEXT = 64;

const MOST_NESTING = 2 ** 31 - 1;

export class RunningScanner<Options extends CommonOptions = CommonOptions> implements DocSource, InputStore, Listener {
  readonly doc: Doc<Options> = new Doc(this);
  readonly engine: Engine<ScannerExports>;
  readonly host: DialectHost;
  /** The engine's own object, for a dialect that exports more functions. */
  readonly scanner: Scanner;
  private readonly faults: Faults;
  private readonly requests: Requests;
  private input!: Bytes;
  private inputSize = 0;
  private inputView: Uint8Array = new Uint8Array(0);
  /** The end of the input that offsets refer to. */
  private end = 0;

  constructor(dialect: DialectDefinition<Options>, engine: Engine<ScannerExports>) {
    this.engine = engine;
    this.scanner = engine.run(this, () => engine.exports.createScanner(dialect.kind ?? 0));
    this.host = dialect.createHost?.(this.doc, this) ?? {};
    this.faults = { ...sharedFaults(this.doc), ...this.host.faults };
    this.requests = { ...sharedRequests(this.doc), ...this.host.requests };
  }

  /** Call this when `doc` has started. */
  start(markKinds: number): void {
    const { doc, engine, scanner } = this;
    const settings = this.host.start?.() ?? 0;
    const nesting = Math.min(doc.limits.nesting, MOST_NESTING);
    this.end = 0;
    this.reserve(0, 0);
    engine.run(this, () => engine.exports.start(scanner, settings, doc.safe, doc.wantsMeta, nesting, markKinds));
  }

  /** Scans the first `end` bytes of the input, and returns how many of them it is done with. */
  scan(end: number, last: boolean): number {
    const { engine, scanner } = this;
    this.end = end;
    return engine.run(this, () => engine.exports.scan(scanner, end, last));
  }

  /** Call this before the first `count` bytes leave the input. */
  discard(count: number): void {
    this.engine.exports.discardInput(this.scanner, count);
  }

  /** The output that has settled. It is borrowed. */
  release(last: boolean): Uint8Array {
    const { engine, scanner } = this;
    const length = engine.run(this, () => engine.exports.releaseOutput(scanner, last));
    return engine.view(engine.exports.outputBytes(scanner), 0, length);
  }

  /** The whole buffer that the released output starts. After the last scan the page stage may write in it. */
  get room(): Uint8Array {
    const { engine, scanner } = this;
    return engine.view(engine.exports.outputBytes(scanner), 0, engine.exports.outputCapacity(scanner));
  }

  get heldOutput(): number {
    return this.engine.exports.heldOutput(this.scanner);
  }

  /** A hint for the input that is waiting, if the scanner knows a likelier cause than an unclosed block. */
  get holdHint(): string | undefined {
    return this.host.holdHints?.[this.engine.exports.explainHold(this.scanner)];
  }

  /** The marks of the output that was released last. */
  marks(): Mark[] {
    const { engine, scanner } = this;
    const { markListLength, markListItem, markNotes } = engine.exports;
    const marks: Mark[] = [];
    for (let at = 0, length = markListLength(scanner); at < length; at += MarkField.Count) {
      const from = markListItem(scanner, at + MarkField.NoteFrom);
      const to = markListItem(scanner, at + MarkField.NoteTo);
      marks.push({
        kind: markListItem(scanner, at + MarkField.Kind),
        offset: markListItem(scanner, at + MarkField.Offset),
        line: markListItem(scanner, at + MarkField.Line),
        column: markListItem(scanner, at + MarkField.Column),
        note: from === to ? '' : engine.text(markNotes(scanner), from, to),
      });
    }
    return marks;
  }

  /** Output as a string. It may be borrowed from the engine. */
  decode(html: Uint8Array): string {
    const { engine, scanner } = this;
    const { length } = html;
    if (buffers === undefined || latin1Slice === undefined || length < LONG_TEXT) return decodeUtf8(html);
    if (buffers.isAscii(html)) return latin1Slice.call(html, 0, length);
    // An included file is copied byte for byte, and may not be UTF-8.
    if (!engine.convertsStrings || !buffers.isUtf8(html)) return decodeUtf8(html);
    const output = engine.exports.outputBytes(scanner);
    if (!engine.isViewOf(html, output)) return decodeUtf8(html);
    return engine.run(this, () => engine.longText(output, 0, length, engine.exports.reserveReply(length * 2)));
  }

  /** Makes offsets refer to the first `end` bytes of the input, for a diagnostic outside a scan. */
  attach(end: number): void {
    this.end = end;
    this.engine.exports.attachLines(this.scanner, end);
  }

  lineAt(at: number): number {
    return this.engine.exports.lineAt(this.scanner, at);
  }

  columnAt(at: number): number {
    return this.engine.exports.columnAt(this.scanner, at);
  }

  placeAt(offset: number): Place {
    const at = Math.min(offset, this.end);
    return placeWithExcerpt(this.bytes, this.end, at, this.lineAt(at), this.columnAt(at));
  }

  countWarnings(count: number): void {
    this.engine.exports.setWarningCount(this.scanner, count);
  }

  get bytes(): Uint8Array {
    if (this.inputView.length === 0) this.inputView = this.engine.view(this.input, 0, this.inputSize + 1);
    return this.inputView;
  }

  reserve(length: number, count: number): void {
    const { engine, scanner } = this;
    if (length + count < this.inputSize) return;
    this.input = engine.run(this, () => engine.exports.reserveInput(scanner, length, Math.min(count + 1, 2 ** 31 - 1)));
    this.inputSize = engine.exports.inputCapacity(scanner);
    this.inputView = engine.view(this.input, 0, this.inputSize + 1);
  }

  writeText(text: string, at: number): number {
    const { engine } = this;
    if (text.length < LONG_TEXT || !engine.convertsStrings) return engine.putText(this.input, at, text);
    return engine.run(this, () =>
      engine.putLongText(this.input, at, text, engine.exports.reserveReply(text.length * 2)),
    );
  }

  closeUpLineEnds(from: number, to: number, returnEndsLine: boolean): number {
    return this.engine.exports.closeUpLineEnds(this.input, from, to, returnEndsLine);
  }

  warn(fault: number, where: number, values: unknown[]): void {
    if (this.doc.hasAllWarnings) return;
    const [code, message, hint] = this.faults[fault](...(values as never[]));
    this.doc.warn(code, where, message, hint);
  }

  fail(fault: number, where: number, values: unknown[]): Error {
    const [code, message, hint] = this.faults[fault](...(values as never[]));
    return this.doc.error(code, where, message, hint);
  }

  ask(request: number, values: unknown[]): number {
    const answer = this.requests[request](...(values as never[])) as Answer;
    if (answer === undefined) return NO_ANSWER;
    return typeof answer === 'number' || typeof answer === 'boolean' ? Number(answer) : this.reply(answer);
  }

  /** Apart from `ask`, where its closure would be allocated for every answer. */
  private reply(answer: string | Uint8Array): number {
    const { engine } = this;
    return engine.run(this, () => {
      let length = answer.length;
      if (typeof answer === 'string') {
        length = engine.putText(engine.exports.reserveReply(length * MAX_BYTES_PER_UNIT), 0, answer);
      } else {
        // It may be a view of the engine's memory, which reserving could detach.
        const bytes = answer.buffer === this.bytes.buffer ? answer.slice() : answer;
        engine.put(engine.exports.reserveReply(length), 0, bytes);
      }
      engine.exports.setReplyLength(length);
      return length;
    });
  }

  stopped(isOutOfMemory: boolean, cause: Error): Error {
    if (!isOutOfMemory) {
      const message = `millrace met a fault of its own in this document (${cause.message})`;
      return this.doc.error('internal', FIRST_LINE, message, 'please report it, with the document');
    }
    const message = 'the document needs more memory than the engine can have';
    const hint = 'split it, or close the block or define the link that the rest of it is waiting for';
    return this.doc.error('limit-memory', this.end > 0 ? 0 : FIRST_LINE, message, hint);
  }
}
