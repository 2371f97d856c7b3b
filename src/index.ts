import type { Transform } from 'node:stream';
import { jmu } from './dialects/jmu/index.ts';
import { definitionFor, type Options } from './dialects/registry.ts';
import { createTransformWith } from './stream/transform.ts';
import { type CompileResult, compileWith, type Source, toHtmlWith } from './stream/whole.ts';

export { CompileError } from './core/diagnostic.ts';

export function toHtml(source: Source, options: Options = {}): string {
  return toHtmlWith(definitionFor(options), source, options);
}

export function compile(source: Source, options: Options = {}): CompileResult {
  return compileWith(definitionFor(options), source, options);
}

export function createCompileStream(options: Options = {}): Transform {
  return createTransformWith(definitionFor(options), options);
}

export function parseJmu(source: Source): unknown {
  return JSON.parse(toHtmlWith(jmu, source, {}));
}
