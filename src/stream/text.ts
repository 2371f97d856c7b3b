// `toText`: a document's words, read from its output, so that it works alike for every dialect.
import type { CommonOptions } from '../core/options.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import { decodeUtf8 } from '../core/utf8.ts';
import { type Source, writeWhole } from './whole.ts';

let plainText: typeof import('../page/plain-text.ts');

/** The values of JSON that we wrote, without its keys. Data can nest deeper than a walk of it could. */
function valuesIn(json: string): string[] {
  const values = [...json.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[^\s"[\]{},:]+/g)].filter(
    ([, , colon]) => !colon,
  );
  return values.map(([value, quoted]) => (quoted ? JSON.parse(quoted) : value)).filter((value) => value !== '');
}

export function toTextWith<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
): string {
  const { html } = writeWhole(dialect, source, options.standalone ? { ...options, standalone: false } : options, false);
  if (dialect.page === undefined) return valuesIn(decodeUtf8(html)).join('\n\n');
  plainText ??= require('../page/plain-text.ts');
  return plainText.plainTextOf(html);
}
