import { Byte } from '../core/bytes.ts';
import { FIRST_LINE } from '../core/diagnostic.ts';
import { Doc } from '../core/doc.ts';
import { Input } from '../core/input/input.ts';
import { inputWindow, Layout, leaseWindows, returnWindows } from '../core/kernel/kernel.ts';
import { howToRaise, OUTPUT_ALLOWANCE } from '../core/limits.ts';
import type { CommonOptions } from '../core/options.ts';
import { NOT_HELD } from '../core/output.ts';
import { warnOfReturnLineEnds } from '../core/return-line-ends.ts';
import type { DialectDefinition, Scanner } from '../core/scanner.ts';
import { MAX_BYTES_PER_UNIT } from '../core/utf8.ts';
import { PageStage } from '../page/stage.ts';

const NO_BYTES = new Uint8Array(0);

const enum Size {
  /** The most input that one scan can take in the kernel's window. */
  Window = Layout.InputSize - 2 * Layout.Slack,
  /** Larger input is written in slices, which keeps memory flat and the bytes in the cache. */
  Slice = 1 << 20,
  /** Held output is copied into the window and out again for each scan, which stops paying above this. */
  MostOutputToMove = 4 << 20,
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

/** Drives one scanner through a document, in chunks or whole. It is reused for many documents. */
export class Compilation<Options extends CommonOptions = CommonOptions> {
  readonly doc: Doc<Options> = new Doc();
  readonly dialect: DialectDefinition<Options>;
  private readonly scanner: Scanner;
  private readonly input = new Input();
  private ownStage: PageStage | undefined = undefined;
  /** Set while the document is becoming a page. */
  private stage: PageStage | undefined = undefined;
  private credit: number = Credit.Initial;
  /** How much of the input that is still waiting the scanner has already seen. */
  private seen = 0;
  private bytesIn = 0;
  private bytesOut = 0;

  constructor(dialect: DialectDefinition<Options>) {
    this.dialect = dialect;
    this.scanner = dialect.createScanner(this.doc);
    this.doc.out.beforeGrowth = (size) => this.checkOutput(size);
  }

  /** The most to give `write` at once. */
  get sliceSize(): number {
    return Math.ceil(Math.min(Size.Slice, this.doc.limits.heldBytes));
  }

  /** Whether its buffers may have grown too large to be worth keeping. */
  get isBloated(): boolean {
    return this.bytesIn > Size.Window || this.bytesOut > OUTPUT_ALLOWANCE;
  }

  start(options: Options, wantsMeta: boolean): void {
    const { doc, dialect } = this;
    doc.start(options, wantsMeta || Boolean(options.standalone));
    doc.out.length = 0;
    doc.out.holdFrom = NOT_HELD;
    this.input.start(options.encoding, dialect.returnEndsLine === true);
    this.credit = Credit.Initial;
    this.seen = this.bytesIn = this.bytesOut = 0;
    this.scanner.start();
    this.stage = undefined;
    if (options.standalone && dialect.page !== undefined) {
      this.ownStage ??= new PageStage(doc, dialect.page, this.scanner);
      this.stage = this.ownStage;
      this.stage.start();
    }
  }

  canTakeWhole(source: string | Uint8Array): boolean {
    const size = typeof source === 'string' ? source.length * MAX_BYTES_PER_UNIT : source.length;
    return size <= Size.Window && size <= this.doc.limits.heldBytes;
  }

  /** A stream of one chunk, decoded straight into the window. The result is borrowed, as that of `write` is. */
  writeWhole(source: string | Uint8Array): Uint8Array {
    const { input } = this;
    const leased = leaseWindows();
    try {
      if (leased) input.useWindow();
      if (typeof source === 'string') input.appendString(source);
      else input.append(source, true);
      this.bytesIn = input.length;
      this.checkEncoding();
      return this.scan(true, leased);
    } finally {
      if (leased) returnWindows();
    }
  }

  /** Returns the output that the chunk settles. It is borrowed: use or copy it before anything else is compiled. */
  write(chunk: Uint8Array, last: boolean): Uint8Array {
    const { input } = this;
    input.append(chunk, last);
    this.checkEncoding();
    this.bytesIn += chunk.length;
    this.credit = Math.min(this.credit + chunk.length * Credit.PerByte, Credit.Most);
    const cost = input.ready + Math.min(this.doc.out.length, Size.MostOutputToMove);
    const isDue = input.ready > this.seen && (cost <= this.credit || this.holdsTooMuch());
    let settled: Uint8Array = NO_BYTES;
    if (last || isDue) {
      this.credit -= cost;
      const leased = leaseWindows();
      try {
        settled = this.scan(last, leased);
      } finally {
        if (leased) returnWindows();
      }
    }
    if (!last && this.holdsTooMuch()) throw this.heldError();
    return settled;
  }

  private scan(last: boolean, leased: boolean): Uint8Array {
    const { input, doc } = this;
    const end = input.ready;
    let src = input.bytes;
    if (leased && src !== inputWindow && end <= Size.Window) {
      inputWindow.set(src.subarray(0, end));
      src = inputWindow;
    }
    if (leased && doc.out.length <= Size.MostOutputToMove) doc.out.enterWindow();
    const following = src[end];
    src[end] = Byte.Nul;
    doc.locator.attach(src, end);
    if (last) warnOfReturnLineEnds(doc, src, end);
    const consumed = this.scanner.scan(src, end, last);
    this.checkOutput(doc.out.length);
    if (!last) {
      src[end] = following;
      doc.locator.discard(consumed);
      input.discard(consumed);
      this.seen = input.ready;
    }
    const room = doc.out.bytes;
    const settled = this.releaseOutput(last);
    return this.stage === undefined ? settled : this.stage.push(settled, last, room);
  }

  private releaseOutput(last: boolean): Uint8Array {
    const { out } = this.doc;
    const isHeld = !last && out.holdFrom !== NOT_HELD;
    const count = isHeld ? out.holdFrom : out.length;
    const settled = out.bytes.subarray(0, count);
    out.keepFrom(count);
    this.bytesOut += count;
    if (isHeld && count > 0) {
      out.holdFrom = 0;
      this.scanner.outputMoved?.(count);
    }
    return settled;
  }

  private checkEncoding(): void {
    const { fault, bytes, length } = this.input;
    if (fault === undefined) return;
    this.doc.locator.attach(bytes, length);
    throw this.doc.error('invalid-encoding', fault.at ?? FIRST_LINE, fault.message, fault.hint);
  }

  private holdsTooMuch(): boolean {
    return this.input.length + this.doc.out.length + (this.stage?.heldBytes ?? 0) > this.doc.limits.heldBytes;
  }

  private heldError(): Error {
    const { doc, input } = this;
    doc.locator.attach(input.bytes, input.length);
    const message = `more than the heldBytes limit of ${doc.limits.heldBytes} bytes is waiting for something later`;
    return doc.error('limit-held-bytes', 0, message, `look for an unclosed block, or ${howToRaise('heldBytes')}`);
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
