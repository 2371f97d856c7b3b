// Gives each module a running engine: WebAssembly where it can be had, and otherwise the same source as JavaScript.
import { buffers, environmentVariable } from '../platform.ts';
import { Engine, type EngineSource, IMPORTS } from './engine.ts';

/** By name. A worker is given the main thread's, so it starts with code that is already optimised. */
export const compiledModules: Map<string, WebAssembly.Module> = new Map();

const engines = new Map<string, Engine<unknown>>();

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (buffers !== undefined) return buffers.Buffer.from(text, 'base64');
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function instantiate(source: EngineSource): WebAssembly.Exports | undefined {
  try {
    let module = compiledModules.get(source.name);
    if (module === undefined) {
      const given = source.wasm();
      if (given instanceof WebAssembly.Module) module = given;
      else module = new WebAssembly.Module(typeof given === 'string' ? fromBase64(given) : given);
      compiledModules.set(source.name, module);
    }
    return new WebAssembly.Instance(module, { host: IMPORTS as never }).exports;
  } catch {
    // No WebAssembly or no SIMD, a policy that forbids compiling, or no address space.
    return undefined;
  }
}

function start(source: EngineSource): Engine<unknown> {
  const exports = environmentVariable('MILLRACE_NO_WASM') ? undefined : instantiate(source);
  return new Engine(exports ?? source.script(), exports !== undefined);
}

/** The engine that takes new work for a module. */
export function engineFor<Exports>(source: EngineSource): Engine<Exports> {
  let engine = engines.get(source.name);
  if (engine === undefined || engine.isSpent) {
    engine = start(source);
    engines.set(source.name, engine);
  }
  return engine as Engine<Exports>;
}

/** Lets the memory of a spent engine go now, and not when its module is next wanted. */
export function dropSpentEngines(): void {
  for (const [name, engine] of engines) if (engine.isSpent) engines.delete(name);
}
