// The entry for browsers and edge runtimes: all of the library that needs nothing of Node's.

import type { JmuObject } from './dialects/jmu/options.ts';
import { definitionFor, type Options } from './dialects/registry.ts';
import { toHtmlAsyncWith, type WithAsyncHooks } from './stream/async.ts';
import { createLiveCompilerWith, type LiveCompiler } from './stream/live/compiler.ts';
import { toTextWith } from './stream/text.ts';
import { createWebStreamWith } from './stream/web.ts';
import { type CompileResult, compileWith, type Source, toHtmlWith } from './stream/whole.ts';

export { CompileError, type Diagnostic } from './core/diagnostic.ts';
export type { AsyncHooks, Hooks, TagChanges } from './core/hooks.ts';
export { DEFAULT_LIMITS, type Limits } from './core/limits.ts';
export type { Macro, MacroCall, RhinoClass, StoryFile } from './core/options/values.ts';
export type { Meta } from './core/options.ts';
export type { JmuObject, JmuValue } from './dialects/jmu/options.ts';
export { DIALECTS, type Dialect, dialectOf } from './dialects/names.ts';
export type { LiveCompiler, LiveUpdate } from './stream/live/compiler.ts';
export type { Heading } from './stream/whole.ts';
export type { CompileResult, Options, Source };

/**
 * Compiles a document to a string. Warnings are dropped: `compile` returns them.
 * @throws {CompileError} for a fault in the source.
 */
export function toHtml(source: Source, options: Options = {}): string {
  return toHtmlWith(definitionFor(options), source, options);
}

/** As `toHtml`, but it awaits the promises that the `code` and `math` hooks return. */
export async function toHtmlAsync(source: Source, options: WithAsyncHooks<Options> = {}): Promise<string> {
  return toHtmlAsyncWith(definitionFor(options as Options), source, options);
}

/**
 * A document's words without markup, with an empty line between blocks.
 * @throws {CompileError} for a fault in the source.
 */
export function toText(source: Source, options: Options = {}): string {
  return toTextWith(definitionFor(options), source, options);
}

/** Compiles a document to bytes that are yours to keep. A fault in the source is a diagnostic, and is not thrown. */
export function compile(source: Source, options: Options = {}): CompileResult {
  return compileWith(definitionFor(options), source, options);
}

/** A web stream that takes one document as bytes and gives its HTML as bytes. It fails with a CompileError. */
export function createWebStream(options: Options = {}): TransformStream<string | Uint8Array, Uint8Array> {
  return createWebStreamWith(definitionFor(options), options);
}

/**
 * Reads a JMU document as data.
 * @throws {CompileError} for a fault in the source.
 */
export function parseJmu(
  source: Source,
  options: Pick<Options, 'filename' | 'encoding' | 'limits' | 'jiraiEdition'> = {},
): JmuObject {
  return JSON.parse(toHtml(source, { ...options, dialect: 'jmu' }));
}

/** Compiles a document while it is being written, as for a language model's answer. */
export function createLiveCompiler(options: Options = {}): LiveCompiler {
  return createLiveCompilerWith(definitionFor(options), options);
}
