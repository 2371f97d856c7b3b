// One running copy of an engine module, in WebAssembly or in JavaScript, and the way to its memory and its calls.
import type { Imports } from '../../engine/host.ts';
import type { Bytes, Ints } from '../../engine/memory.ts';
import { ucs2Slice, ucs2Write } from '../platform.ts';
import { decodeUtf8, encodeUtf8Into } from '../utf8.ts';
import { borrowValues, pass, takeValues } from './passed-values.ts';

/** What the bundler makes of `import source from './main.ts?engine'`. */
export interface EngineSource {
  readonly name: string;
  /** The module, or its bytes, or those in base64. */
  wasm(): WebAssembly.Module | Uint8Array<ArrayBuffer> | string;
  /** The same source as plain JavaScript. */
  script(): ScriptExports;
}

interface ScriptExports {
  connect(imports: Imports): Imports;
}

/** Takes the calls that the engine makes. `values` are those that it passed, to be read before it is called again. */
export interface Listener {
  warn(fault: number, where: number, values: unknown[]): void;
  fail(fault: number, where: number, values: unknown[]): Error;
  ask(request: number, values: unknown[]): number;
  /** The error for a run that could not go on: for want of memory, or else for a fault of our own. */
  stopped(isOutOfMemory: boolean, cause: Error): Error;
}

/** What every module has in WebAssembly: see engine/strings.wasm.ts. */
interface WasmExports {
  memory: WebAssembly.Memory;
  narrow(from: number, to: number, out: number): number;
  widen(from: number, to: number, out: number): number;
}

/** Its memory never shrinks, so an instance above this takes no new work, and goes when its last user does. */
const MOST_KEPT_BYTES = 64 << 20;

let running: Engine<unknown>;
let listener: Listener;
/** What a listener threw last, which passes through the engine untouched. */
let thrown: unknown;

function rethrow(error: unknown): never {
  thrown = error;
  throw error;
}

export const IMPORTS: Imports = {
  passInt: pass,
  passText: (bytes, from, to) => pass(running.text(bytes, from, to)),
  passBytes: (bytes, from, to) => pass(running.view(bytes, from, to)),
  passRange: (bytes, from, to) => running.passRange(bytes, from, to),
  warn: (fault, where) => listener.warn(fault, where, takeValues()),
  fail: (fault, where) => rethrow(listener.fail(fault, where, takeValues())),
  ask(request) {
    const values = borrowValues();
    try {
      return listener.ask(request, values);
    } catch (error) {
      return rethrow(error);
    } finally {
      for (let i = 0; i < values.length; i++) values[i] = undefined;
    }
  },
  outOfMemory() {
    throw new RangeError('WebAssembly has no more memory');
  },
  randomSeed: () => (Math.random() * 2 ** 32) | 0,
};

/** In WebAssembly the engine's `Bytes` and objects are addresses, so the host reads and writes them only through this. */
export class Engine<Exports> {
  readonly exports: Exports;
  /** Set by a trap, after which nothing in its memory can be trusted. */
  isBroken = false;
  private readonly wasm: WasmExports | undefined;
  private readonly script: ScriptExports | undefined;
  private heap: Uint8Array = new Uint8Array(0);
  private isFull = false;

  constructor(exports: unknown, isWasm: boolean) {
    this.exports = exports as Exports;
    this.wasm = isWasm ? (exports as WasmExports) : undefined;
    this.script = isWasm ? undefined : (exports as ScriptExports);
  }

  get isWasm(): boolean {
    return this.wasm !== undefined;
  }

  get isSpent(): boolean {
    return this.wasm !== undefined && (this.isBroken || this.isFull || this.memory().length > MOST_KEPT_BYTES);
  }

  /** Makes calls that may allocate, scan or call back. A trap or a want of memory becomes the listener's error. */
  run<Result>(caller: Listener, work: () => Result): Result {
    const outerEngine = running;
    const outerListener = listener;
    running = this;
    listener = caller;
    const outerImports = this.script?.connect(IMPORTS);
    try {
      if (this.isBroken) throw new WebAssembly.RuntimeError('another document broke the engine');
      return work();
    } catch (error) {
      takeValues();
      return rethrow(error === thrown ? error : this.explain(error, caller));
    } finally {
      running = outerEngine;
      listener = outerListener;
      if (outerImports !== undefined) this.script?.connect(outerImports);
    }
  }

  /** A view that is good until the engine next allocates. */
  view(bytes: Bytes, from: number, to: number): Uint8Array {
    if (this.wasm === undefined) return bytes.subarray(from, to);
    const at = addressOf(bytes);
    return this.memory().subarray(at + from, at + to);
  }

  passRange(bytes: Bytes, from: number, to: number): void {
    const at = this.wasm === undefined ? 0 : addressOf(bytes);
    pass(this.wasm === undefined ? bytes : this.memory());
    pass(at + from);
    pass(at + to);
  }

  /** A copy of the first `count` integers. */
  copyInts(ints: Ints, count: number): Int32Array {
    if (this.wasm === undefined) return ints.slice(0, count);
    return new Int32Array(this.memory().buffer, addressOf(ints), count).slice();
  }

  text(bytes: Bytes, from: number, to: number): string {
    if (this.wasm === undefined) return decodeUtf8(bytes, from, to);
    const at = addressOf(bytes);
    return decodeUtf8(this.memory(), at + from, at + to);
  }

  /** Copies `source` to bytes[at], which has room. */
  put(bytes: Bytes, at: number, source: Uint8Array): void {
    if (this.wasm === undefined) bytes.set(source, at);
    else this.memory().set(source, addressOf(bytes) + at);
  }

  /** Writes `text` at bytes[at], which has room for three bytes a unit, and returns the end. */
  putText(bytes: Bytes, at: number, text: string): number {
    if (this.wasm === undefined) return encodeUtf8Into(text, bytes, at);
    const start = addressOf(bytes);
    return encodeUtf8Into(text, this.memory(), start + at) - start;
  }

  /** Whether `putLongText` and `longText` can be used. */
  get convertsStrings(): boolean {
    return this.wasm !== undefined && ucs2Write !== undefined && ucs2Slice !== undefined;
  }

  /** In WebAssembly, whether `view` starts where `bytes` does. */
  isViewOf(view: Uint8Array, bytes: Bytes): boolean {
    return view.byteOffset === addressOf(bytes) && view.buffer === this.memory().buffer;
  }

  /** As `putText`, and faster. `scratch` has room for two bytes a unit. */
  putLongText(bytes: Bytes, at: number, text: string, scratch: Bytes): number {
    const from = addressOf(scratch);
    const to = from + (ucs2Write as NonNullable<typeof ucs2Write>).call(this.memory(), text, from, text.length * 2);
    return at + (this.wasm as WasmExports).narrow(from, to, addressOf(bytes) + at);
  }

  /** As `text`, and faster, for valid UTF-8. `scratch` has room for twice as many bytes. */
  longText(bytes: Bytes, from: number, to: number, scratch: Bytes): string {
    const at = addressOf(bytes);
    const wide = addressOf(scratch);
    const end = wide + (this.wasm as WasmExports).widen(at + from, at + to, wide);
    return (ucs2Slice as NonNullable<typeof ucs2Slice>).call(this.memory(), wide, end);
  }

  /** Growth detaches the last view, which then has no length. */
  private memory(): Uint8Array {
    if (this.heap.length === 0) this.heap = new Uint8Array((this.wasm as WasmExports).memory.buffer);
    return this.heap;
  }

  private explain(error: unknown, caller: Listener): unknown {
    const isTrap = this.wasm !== undefined && error instanceof WebAssembly.RuntimeError;
    if (!isTrap && !(error instanceof RangeError)) return error;
    this.isBroken ||= isTrap;
    this.isFull = true;
    return caller.stopped(!isTrap, error as Error);
  }
}

function addressOf(bytes: Bytes | Ints): number {
  return (bytes as unknown as number) >>> 0;
}
