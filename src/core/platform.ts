/** A module of Node's, or undefined in a browser. There is no import, so bundlers have nothing to resolve. */
export function nodeModule<Module>(name: `node:${string}`): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Module | undefined;
}

export const buffers: typeof import('node:buffer') | undefined = nodeModule('node:buffer');

interface DenoGlobal {
  permissions?: { querySync?(what: { name: 'env'; variable: string }): { state: string } };
}

/** Undefined too where there is no environment, or no leave to read it: Deno would stop to ask, or throw. */
export function environmentVariable(variable: string): string | undefined {
  const permission = (globalThis as { Deno?: DenoGlobal }).Deno?.permissions?.querySync?.({ name: 'env', variable });
  return permission === undefined || permission.state === 'granted' ? globalThis.process?.env?.[variable] : undefined;
}
