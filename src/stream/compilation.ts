// Drives one scanner through a document, in chunks or whole: input in, settled output through the page stage.
import { FIRST_LINE } from '../core/diagnostic.ts';
import type { Doc } from '../core/doc.ts';
import type { Engine } from '../core/engine/engine.ts';
import { RunningScanner, type ScannerExports } from '../core/engine/running-scanner.ts';
import { checkHooks } from '../core/hooks.ts';
import { Input } from '../core/input/input.ts';
import { howToRaise, OUTPUT_ALLOWANCE } from '../core/limits.ts';
import type { CommonOptions } from '../core/options.ts';
import type { DialectDefinition, MarkOptions, MarkReader } from '../core/scanner.ts';
import { MAX_BYTES_PER_UNIT } from '../core/utf8.ts';
import { PageStage } from '../page/stage.ts';
import type { Deferrer, HookWriter } from './hooks/hook-writer.ts';

const NO_BYTES = new Uint8Array(0);

const enum Size {
  /** The most input that is scanned at once, with no regard for what it holds. */
  Whole = 7 << 19,
  /** Larger input is written in slices, which keeps memory flat and the bytes in the cache. */
  Slice = 1 << 20,
  /** A scan is charged for its held output, which it may move or patch, up to this. */
  MostChargedOutput = 4 << 20,
}

/**
 * A scan costs the bytes that are waiting, and each byte that arrives earns some. So a settled block leaves at once,
 * while a huge block that comes in tiny chunks is scanned ever more rarely and stays linear.
 */
const enum Credit {
  Initial = 64 << 10,
  PerByte = 3,
  Most = 1 << 29,
}

let hookWriters: typeof import('./hooks/hook-writer.ts');

/** A `render` that is no object of functions is not ours: some callers pass a page's data as options. */
function createHookWriter(doc: Doc): HookWriter | undefined {
  const { render = {}, sourceLines, deferHook } = doc.options as CommonOptions & { deferHook?: Deferrer };
  const hasHooks = Object.values(render ?? {}).some((hook) => typeof hook === 'function');
  if (!hasHooks && !sourceLines) return undefined;
  const problem = hasHooks ? checkHooks(render) : undefined;
  if (problem !== undefined) throw new TypeError(`the option render is wrong: ${problem}`);
  hookWriters ??= require('./hooks/hook-writer.ts');
  return new hookWriters.HookWriter(doc, hasHooks ? render : {}, deferHook);
}

/** One is reused for many documents. */
export class Compilation<Options extends CommonOptions = CommonOptions> {
  readonly doc: Doc<Options>;
  readonly dialect: DialectDefinition<Options>;
  readonly scanner: RunningScanner<Options>;
  private readonly input: Input;
  private markReader: MarkReader | undefined = undefined;
  private hooks: HookWriter | undefined = undefined;
  private ownStage: PageStage | undefined = undefined;
  /** Set while the document is becoming a page. */
  private stage: PageStage | undefined = undefined;
  private credit: number = Credit.Initial;
  /** How much of the input that is still waiting the scanner has already seen. */
  private seen = 0;
  private bytesIn = 0;
  private bytesOut = 0;

  constructor(dialect: DialectDefinition<Options>, engine: Engine<ScannerExports>) {
    this.dialect = dialect;
    this.scanner = new RunningScanner(dialect, engine);
    this.doc = this.scanner.doc;
    this.input = new Input(this.scanner);
    this.doc.checkOutput = (size) => this.checkOutput(size);
  }

  /** The most to give `write` at once. */
  get sliceSize(): number {
    return Math.ceil(Math.min(Size.Slice, this.doc.limits.heldBytes));
  }

  /** Whether its buffers may have grown too large to be worth keeping. */
  get isBloated(): boolean {
    const { engine } = this.scanner;
    return engine.isWasm ? engine.isSpent : this.bytesIn > Size.Whole || this.bytesOut > OUTPUT_ALLOWANCE;
  }

  start(options: Options, wantsMeta: boolean): void {
    const { doc, dialect } = this;
    doc.start(options, wantsMeta || Boolean(options.standalone));
    this.input.start(options.encoding, dialect.returnEndsLine === true);
    this.credit = Credit.Initial;
    this.seen = this.bytesIn = this.bytesOut = 0;
    this.markReader = (options as MarkOptions).markReader;
    this.hooks = options.render || options.sourceLines ? createHookWriter(doc) : undefined;
    this.scanner.start((this.markReader?.kinds ?? 0) | (this.hooks?.kinds ?? 0));
    this.stage = undefined;
    if (options.standalone && dialect.page !== undefined) {
      this.ownStage ??= new PageStage(doc, dialect.page, this.scanner.host);
      this.stage = this.ownStage;
      this.stage.start();
    }
  }

  canTakeWhole(source: string | Uint8Array): boolean {
    const size = typeof source === 'string' ? source.length * MAX_BYTES_PER_UNIT : source.length;
    return size <= Size.Whole && size <= this.doc.limits.heldBytes;
  }

  /** Returns the output that the chunk settles. It is borrowed: use or copy it before anything else is compiled. */
  write(chunk: string | Uint8Array, last: boolean): Uint8Array {
    const { input } = this;
    const waiting = input.length;
    if (typeof chunk === 'string') input.appendString(chunk, last);
    else input.append(chunk, last);
    this.checkEncoding();
    const size = input.length - waiting;
    this.bytesIn += size;
    if (last) return this.scan(true);
    this.credit = Math.min(this.credit + size * Credit.PerByte, Credit.Most);
    const cost = input.ready + Math.min(this.scanner.heldOutput, Size.MostChargedOutput);
    let settled: Uint8Array = NO_BYTES;
    if (input.ready > this.seen && (cost <= this.credit || this.holdsTooMuch())) {
      this.credit -= cost;
      settled = this.scan(false);
    }
    if (this.holdsTooMuch()) throw this.heldError();
    return settled;
  }

  /** The line whose output comes next, or 0 while output of earlier lines is held. Hooks may hold a last line feed. */
  firstUnsettledLine(): number {
    const { scanner } = this;
    if (scanner.heldOutput > 0 || (this.hooks?.heldBytes ?? 0) > 1) return 0;
    scanner.attach(this.input.length);
    return scanner.lineAt(0);
  }

  private scan(last: boolean): Uint8Array {
    const { input, scanner, markReader, hooks } = this;
    const consumed = scanner.scan(input.ready, last);
    this.checkOutput(scanner.heldOutput);
    if (!last) {
      scanner.discard(consumed);
      input.discard(consumed);
      this.seen = input.ready;
    }
    let settled = scanner.release(last);
    this.bytesOut += settled.length;
    const isRead = markReader !== undefined || hooks !== undefined;
    if (isRead) {
      const marks = scanner.marks();
      settled = markReader?.read(settled, marks, last) ?? settled;
      settled = hooks?.read(settled, marks, last) ?? settled;
      if (hooks !== undefined) scanner.host.partsResized?.(hooks.partSizes);
    }
    if (this.stage === undefined) return settled;
    return this.stage.push(settled, last, last && !isRead ? scanner.room : undefined);
  }

  private checkEncoding(): void {
    const { fault, length } = this.input;
    if (fault === undefined) return;
    this.scanner.attach(length);
    throw this.doc.error('invalid-encoding', fault.at ?? FIRST_LINE, fault.message, fault.hint);
  }

  private holdsTooMuch(): boolean {
    const afterScanner = (this.hooks?.heldBytes ?? 0) + (this.stage?.heldBytes ?? 0);
    return this.input.length + this.scanner.heldOutput + afterScanner > this.doc.limits.heldBytes;
  }

  private heldError(): Error {
    const { doc, scanner } = this;
    scanner.attach(this.input.length);
    const message = `more than the heldBytes limit of ${doc.limits.heldBytes} bytes is waiting for something later`;
    const hint = `${scanner.holdHint ?? 'look for an unclosed block'}, or ${howToRaise('heldBytes')}`;
    return doc.error('limit-held-bytes', 0, message, hint);
  }

  private checkOutput(size: number): void {
    if (size + this.bytesOut <= OUTPUT_ALLOWANCE) return;
    const { outputRatio, heldBytes } = this.doc.limits;
    if (size + this.bytesOut > OUTPUT_ALLOWANCE + this.bytesIn * outputRatio) {
      const message = `the output is larger than the outputRatio limit of ${outputRatio} times the input`;
      throw this.doc.error('limit-output-ratio', 0, message, howToRaise('outputRatio'));
    }
    // One scan may hold its output twice while it is patched, and markup is longer than its source.
    if (size > OUTPUT_ALLOWANCE + heldBytes * 3) throw this.heldError();
  }
}
