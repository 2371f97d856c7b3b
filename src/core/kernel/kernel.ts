// The WebAssembly kernel and its memory. The memory never grows, so no view of it is ever detached. It only
// speeds things up: bytes outside its two windows, or a runtime without WebAssembly SIMD, take the JavaScript loops.
import { environmentVariable } from '../platform.ts';
import assembled from './kernel.wat';

/** Pages that are never touched cost nothing, but above 32 MiB V8 collects garbage twice when the memory is made. */
export const enum Layout {
  /** Bytes that a loop may read or write beyond the end of any range. */
  Slack = 32,
  /** The input window starts at 0, so that an index into it is its address. */
  InputSize = 7 << 19,
  Result = InputSize + 64,
  HighBits = Result + 16,
  Rules = HighBits + 16,
  Output = InputSize + (256 << 10),
  OutputSize = 27 << 20,
  PageSize = 1 << 16,
  Pages = (Output + OutputSize) / PageSize,
}

interface Kernel {
  copyText(from: number, to: number, out: number, rules: number): number;
  copy(from: number, to: number, out: number): void;
  findAny(from: number, to: number, rules: number): number;
  findByte(from: number, to: number, byte: number): number;
  findPair(from: number, to: number, first: number, second: number): number;
  findNotableLineEnd(from: number, to: number, rules: number, lowByte: number): number;
  findNonAscii(from: number, to: number): number;
  countByte(from: number, to: number, byte: number): number;
}

function createMemory(): WebAssembly.Memory | undefined {
  if (environmentVariable('MILLRACE_NO_WASM')) return undefined;
  try {
    const created = new WebAssembly.Memory({ initial: Layout.Pages, maximum: Layout.Pages });
    new Uint8Array(created.buffer, Layout.HighBits).set([1, 2, 4, 8, 16, 32, 64, 128]);
    return created;
  } catch {
    // No WebAssembly, or no address space for it.
    return undefined;
  }
}

const memory = createMemory();

/** The functions of a module that works in the kernel's memory, or undefined where it cannot run. */
export function instantiate<Functions>(module: Uint8Array<ArrayBuffer>): Functions | undefined {
  if (memory === undefined) return undefined;
  try {
    const host = { memory, result: Layout.Result, highBits: Layout.HighBits };
    return new WebAssembly.Instance(new WebAssembly.Module(module), { host }).exports as Functions;
  } catch {
    // No SIMD, or a policy that forbids compiling.
    return undefined;
  }
}

/** Call these only for bytes in the windows, which no scanner is given when there is no kernel. */
export const kernel: Kernel = instantiate<Kernel>(assembled) as Kernel;
export const hasKernel: boolean = kernel !== undefined;

function view(address: number, size: number): Uint8Array {
  return memory ? new Uint8Array(memory.buffer, address, size) : new Uint8Array(0);
}

export const inputWindow: Uint8Array = view(0, Layout.InputSize);
export const outputWindow: Uint8Array = view(Layout.Output, Layout.OutputSize);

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
