/** A module of Node's, or undefined in a browser. There is no import, so bundlers have nothing to resolve. */
export function nodeModule<Module>(name: `node:${string}`): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Module | undefined;
}

export const buffers: typeof import('node:buffer') | undefined = nodeModule('node:buffer');
