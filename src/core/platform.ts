/** A module of Node's, or undefined in a browser. There is no import, so bundlers have nothing to resolve. */
export function nodeModule<Module>(name: `node:${string}`): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Module | undefined;
}

export const buffers: typeof import('node:buffer') | undefined = nodeModule('node:buffer');

/** What Buffer's `toString` and `write` call. They take any Uint8Array, and need no view of the range. */
interface NativeCodec {
  utf8Slice?(this: Uint8Array, from: number, to: number): string;
  utf8Write?(this: Uint8Array, text: string, at: number, room: number): number;
  latin1Slice?(this: Uint8Array, from: number, to: number): string;
  ucs2Slice?(this: Uint8Array, from: number, to: number): string;
  ucs2Write?(this: Uint8Array, text: string, at: number, room: number): number;
}

// On a few words, these take an eighth of the time of TextDecoder and TextEncoder. Going round Buffer's own methods
// saves 8% of compiling 1 KB.
export const { utf8Slice, utf8Write, latin1Slice, ucs2Slice, ucs2Write }: NativeCodec = buffers?.Buffer.prototype ?? {};

interface DenoGlobal {
  permissions?: { querySync?(what: { name: 'env'; variable: string }): { state: string } };
}

/** Undefined too where there is no environment, or no leave to read it: Deno would stop to ask, or throw. */
export function environmentVariable(variable: string): string | undefined {
  const permission = (globalThis as { Deno?: DenoGlobal }).Deno?.permissions?.querySync?.({ name: 'env', variable });
  return permission === undefined || permission.state === 'granted' ? globalThis.process?.env?.[variable] : undefined;
}
