// All that the engine imports from the host, for plain JavaScript. host.wasm.ts is its twin for WebAssembly. A call
// takes the values that were passed since the last one as its arguments. Any of the calls may throw.
import type { Bytes } from './memory.ts';

export interface Imports {
  passInt(value: i32): void;
  passText(bytes: Bytes, from: i32, to: i32): void;
  passBytes(bytes: Bytes, from: i32, to: i32): void;
  passRange(bytes: Bytes, from: i32, to: i32): void;
  warn(fault: i32, where: i32): void;
  fail(fault: i32, where: i32): void;
  ask(request: i32): i32;
  outOfMemory(): void;
  randomSeed(): i32;
}

let host: Imports;

/** Several bundles may share this copy of the engine, so each connects for its own calls. Returns the one before. */
export function connect(imports: Imports): Imports {
  const before = host;
  host = imports;
  return before;
}

export function passInt(value: i32): void {
  host.passInt(value);
}

/** The host gets a string. */
export function passText(bytes: Bytes, from: i32, to: i32): void {
  host.passText(bytes, from, to);
}

/** The host gets a view of the bytes, which is good until it next calls the engine to write or scan. */
export function passBytes(bytes: Bytes, from: i32, to: i32): void {
  host.passBytes(bytes, from, to);
}

/** As `passBytes`, but it allocates no view. The host gets three values: an array, and the range's two ends in that. */
export function passRange(bytes: Bytes, from: i32, to: i32): void {
  host.passRange(bytes, from, to);
}

export function warn(fault: i32, where: i32): void {
  host.warn(fault, where);
}

/** It never returns. */
export function fail(fault: i32, where: i32): void {
  host.fail(fault, where);
}

/** Returns the host's number; or for text, its length, with the text in `reply` of requests.ts; or NO_ANSWER. */
export function ask(request: i32): i32 {
  return host.ask(request);
}

export function randomSeed(): i32 {
  return (Math.random() * 2 ** 32) | 0;
}
