// Stands in for these globals throughout the library's bundles. A test runner's window, such as Jest's with jsdom,
// hides them although Node is there.
const found = (name, module) => globalThis[name] ?? globalThis.process?.getBuiltinModule?.(module)[name];

export const TextEncoder = /* @__PURE__ */ found('TextEncoder', 'node:util');
export const TextDecoder = /* @__PURE__ */ found('TextDecoder', 'node:util');
export const setImmediate = (...args) => found('setImmediate', 'node:timers')(...args);

/** Looked up late, as Node loads all of its web streams when the name is first read. */
export function TransformStream(...args) {
  return new (found('TransformStream', 'node:stream/web'))(...args);
}
