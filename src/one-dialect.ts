// The entry that is bundled once for each dialect, as `millrace/cmf`, `millrace/gfm` and so on.
import { definition } from 'millrace:dialect';
import type { Transform } from 'node:stream';
import type { Options as AnyOptions } from './dialects/registry.ts';
import { toHtmlAsyncWith, type WithAsyncHooks } from './stream/async.ts';
import { createLiveCompilerWith, type LiveCompiler } from './stream/live/compiler.ts';
import { toTextWith } from './stream/text.ts';
import { createTransformWith } from './stream/transform.ts';
import { createWebStreamWith } from './stream/web.ts';
import { type CompileResult, compileWith, type Source, toHtmlWith } from './stream/whole.ts';

export { CompileError, type Diagnostic } from './core/diagnostic.ts';
export type { AsyncHooks, Hooks, TagChanges } from './core/hooks.ts';
export type { LiveCompiler, LiveUpdate } from './stream/live/compiler.ts';
export type { Heading } from './stream/whole.ts';
export type { CompileResult, Source };

/** The options of the main entry, less the choice of a dialect. */
export type Options = Omit<AnyOptions, 'dialect'>;

/** As `toHtml` of the main entry, for this dialect. */
export function toHtml(source: Source, options: Options = {}): string {
  return toHtmlWith(definition, source, options);
}

/** As `toHtmlAsync` of the main entry, for this dialect. */
export function toHtmlAsync(source: Source, options: WithAsyncHooks<Options> = {}): Promise<string> {
  return toHtmlAsyncWith(definition, source, options);
}

/** As `toText` of the main entry, for this dialect. */
export function toText(source: Source, options: Options = {}): string {
  return toTextWith(definition, source, options);
}

/** As `compile` of the main entry, for this dialect. */
export function compile(source: Source, options: Options = {}): CompileResult {
  return compileWith(definition, source, options);
}

/** As `createCompileStream` of the main entry, for this dialect. It needs Node. */
export function createCompileStream(options: Options = {}): Transform {
  return createTransformWith(definition, options);
}

/** As `createWebStream` of the main entry, for this dialect. */
export function createWebStream(options: Options = {}): TransformStream<string | Uint8Array, Uint8Array> {
  return createWebStreamWith(definition, options);
}

/** As `createLiveCompiler` of the main entry, for this dialect. */
export function createLiveCompiler(options: Options = {}): LiveCompiler {
  return createLiveCompilerWith(definition, options);
}
