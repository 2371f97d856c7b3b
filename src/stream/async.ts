// `toHtmlAsync`: compiles once, with a placeholder for each promise that a hook returns, and fills them in at the end.
import type { AsyncHooks } from '../core/hooks.ts';
import type { CommonOptions } from '../core/options.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import type { Deferrer } from './hooks/hook-writer.ts';
import { type Source, toHtmlWith } from './whole.ts';

/** Options whose `code` and `math` hooks may return promises. */
export type WithAsyncHooks<Options> = Omit<Options, 'render'> & { render?: AsyncHooks };

export async function toHtmlAsyncWith<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: WithAsyncHooks<Options>,
): Promise<string> {
  if (options.standalone && dialect.page?.createFilter !== undefined && (options.render?.code || options.render?.math))
    throw new TypeError('toHtmlAsync cannot await hooks for a page that keeps its content in a script; use toHtml');
  // No document can guess it, and as a comment it adds no words to a title.
  const start = `<!--${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}:`;
  const results: Promise<unknown>[] = [];
  const deferHook: Deferrer = (promise, otherwise) => {
    const result = Promise.resolve(promise).then((html) => html ?? otherwise);
    // The compile may throw before anything awaits it.
    result.catch(() => {});
    return `${start}${results.push(result) - 1}-->`;
  };
  const html = toHtmlWith(
    dialect,
    source,
    (typeof options === 'string' ? options : { ...options, deferHook }) as unknown as Options,
  );
  if (results.length === 0) return html;
  const settled = await Promise.all(results);
  return html.replace(new RegExp(`${start}(\\d+)-->`, 'g'), (_, index) => settled[index] as string);
}
