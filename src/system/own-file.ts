// Lets a bundle of the library reach the files beside it, where that is safe. Everywhere else it has `require`.

/** Deno would ask for leave to look, Bun has no V8, and Jest's sandbox has other globals than Node's modules have. */
export function isPlainNode(): boolean {
  const { versions, getBuiltinModule } = globalThis.process ?? {};
  if (getBuiltinModule === undefined || versions.deno !== undefined || versions.bun !== undefined) return false;
  return getBuiltinModule('node:vm').Script instanceof Function;
}

/** The path of the running bundle, which is `name` in dist. Undefined too if a bundler has taken it into a program. */
export function ownFile(name: string): string | undefined {
  const isInPlace = typeof __filename === 'string' && __filename.replaceAll('\\', '/').endsWith(`/dist/${name}`);
  return isInPlace && isPlainNode() ? __filename : undefined;
}

/** The WebAssembly of the part `name`. Reading its file is over 0.5 ms quicker than parsing and decoding its base64. */
export function readModuleOfPart(name: string): Uint8Array | undefined {
  const part = ownFile(`parts/${name}.cjs`);
  if (part === undefined) return undefined;
  const file = process.getBuiltinModule('node:path').join(part, '..', '..', 'engine', `${name}.wasm`);
  try {
    return process.getBuiltinModule('node:fs').readFileSync(file);
  } catch {
    // A tool that traces a program's files may have left it out.
    return undefined;
  }
}
