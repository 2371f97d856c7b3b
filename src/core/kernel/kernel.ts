// The WebAssembly kernel and its memory. The memory never grows, so no view of it is ever detached. It only
// speeds things up: bytes outside its two windows, or a runtime without WebAssembly SIMD, take the JavaScript loops.
import assembled from './kernel.wat';

/** Addresses and sizes. Pages that are never touched cost nothing, so the windows can be generous. */
export const enum Layout {
  /** Bytes that a loop may read or write beyond the end of any range. */
  Slack = 32,
  /** The input window starts at 0, so that an index into it is its address. */
  InputSize = 4 << 20,
  Result = InputSize + 64,
  HighBits = Result + 16,
  Rules = HighBits + 16,
  Output = InputSize + (256 << 10),
  OutputSize = 48 << 20,
  PageSize = 1 << 16,
  Pages = (Output + OutputSize) / PageSize,
}

interface Kernel {
  copyText(from: number, to: number, out: number, rules: number): number;
  copy(from: number, to: number, out: number): void;
  findAny(from: number, to: number, rules: number): number;
  findByte(from: number, to: number, byte: number): number;
  findPair(from: number, to: number, first: number, second: number): number;
  countByte(from: number, to: number, byte: number): number;
}

function instantiate(): { functions: Kernel; buffer: ArrayBuffer } | undefined {
  if (globalThis.process?.env?.MILLRACE_NO_WASM) return undefined;
  try {
    const memory = new WebAssembly.Memory({ initial: Layout.Pages, maximum: Layout.Pages });
    const host = { memory, result: Layout.Result, highBits: Layout.HighBits };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(assembled), { host });
    new Uint8Array(memory.buffer, Layout.HighBits).set([1, 2, 4, 8, 16, 32, 64, 128]);
    return { functions: exports as unknown as Kernel, buffer: memory.buffer };
  } catch {
    // No WebAssembly, no SIMD, no address space, or a policy that forbids compiling it.
    return undefined;
  }
}

const instance = instantiate();

function view(address: number, size: number): Uint8Array {
  return instance ? new Uint8Array(instance.buffer, address, size) : new Uint8Array(0);
}

export const hasKernel: boolean = instance !== undefined;

/** Call these only for bytes in the windows, which no scanner is given when there is no kernel. */
export const kernel: Kernel = instance?.functions as Kernel;

export const inputWindow: Uint8Array = view(0, Layout.InputSize);
export const outputWindow: Uint8Array = view(Layout.Output, Layout.OutputSize);
export const outputWindowView: DataView = new DataView(outputWindow.buffer, outputWindow.byteOffset);
export const rulesArea: Uint8Array = view(Layout.Rules, Layout.Output - Layout.Rules);
export const secondResult: Int32Array = instance
  ? new Int32Array(instance.buffer, Layout.Result, 1)
  : new Int32Array(1);

let windowsAreFree = hasKernel;

/** Takes the windows for one synchronous scan. It fails for a compile that a callback starts inside another. */
export function leaseWindows(): boolean {
  const granted = windowsAreFree;
  windowsAreFree = false;
  return granted;
}

export function returnWindows(): void {
  windowsAreFree = true;
}
