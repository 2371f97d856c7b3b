// `millrace/light`: Markdown for a browser that counts its kilobytes. scripts/light.js says what its bundle leaves out.
// The options that would need any of that are refused here, so that what is written is always what `millrace/gfm` writes.

import type { AsyncHooks, Hooks } from './core/hooks.ts';
import type { CommonOptions } from './core/options.ts';
import type { DialectDefinition } from './core/scanner.ts';
import { commonmark, gfm } from './dialects/markdown/index.ts';
import { toHtmlAsyncWith } from './stream/async.ts';
import { createWebStreamWith } from './stream/web.ts';
import { type Source, toHtmlWith } from './stream/whole.ts';

export { CompileError, type Diagnostic } from './core/diagnostic.ts';
export type { TagChanges } from './core/hooks.ts';
export type { Source };

const OPTIONS = [
  'dialect',
  'safe',
  'limits',
  'filename',
  'inline',
  'hardbreaks',
  'headingIds',
  'alerts',
  'rewriteLinks',
  'frontMatter',
  'highlight',
  'render',
  'sourceLines',
] as const;

/** Any other option is a TypeError. */
export interface Options<AllHooks = Hooks>
  extends Pick<CommonOptions, Exclude<(typeof OPTIONS)[number], 'dialect' | 'render'>> {
  dialect?: 'gfm' | 'commonmark';
  render?: Omit<AllHooks, 'heading'>;
}

function refuse(what: string): never {
  throw new TypeError(`millrace/light has no ${what}; use millrace/browser, or only the options ${OPTIONS.join(', ')}`);
}

function definitionFor(options: Options<object>): DialectDefinition<CommonOptions> {
  for (const key in options) {
    if (!OPTIONS.includes(key as never) && options[key as never] !== undefined) refuse(`option "${key}"`);
  }
  if ((options.render as Hooks | undefined)?.heading) refuse('hook "heading"');
  const { dialect = 'gfm' } = options;
  return dialect === 'gfm' ? gfm : dialect === 'commonmark' ? commonmark : refuse(`dialect "${dialect}"`);
}

/** As `toHtml` of the main entry. */
export function toHtml(source: Source, options: Options = {}): string {
  return toHtmlWith(definitionFor(options), source, options);
}

/** As `toHtmlAsync` of the main entry. */
export async function toHtmlAsync(source: Source, options: Options<AsyncHooks> = {}): Promise<string> {
  return toHtmlAsyncWith(definitionFor(options), source, options);
}

/** As `createWebStream` of the main entry. */
export function createWebStream(options: Options = {}): TransformStream<string | Uint8Array, Uint8Array> {
  return createWebStreamWith(definitionFor(options), options);
}
