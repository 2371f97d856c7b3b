// Reads the values of front matter that has been found.
import { DATA_LIMITS, DataFault, overLimit } from '../../core/data/data.ts';
import { readToml, readYaml } from '../../core/data/read.ts';
import type { Doc } from '../../core/doc.ts';
import { encodeUtf8 } from '../../core/utf8.ts';
import { CODE } from './opening-lines.ts';

/** A fault is only a warning, so that the HTML is the same whether or not anybody asked for the values. */
export function readValues(doc: Doc, text: string, from: number, to: number, language: 'YAML' | 'TOML'): void {
  try {
    if (to - from > DATA_LIMITS.bytes) throw overLimit('bytes', 0);
    const { values, typed } = language === 'YAML' ? readYaml(text) : readToml(text);
    doc.meta = values;
    doc.typedMeta = typed;
  } catch (error) {
    if (!(error instanceof DataFault)) throw error;
    const at = from + encodeUtf8(text.slice(0, Math.min(error.index, text.length - 1))).length;
    doc.warn(CODE, at, `the front matter was ignored, as its ${language} cannot be read. ${error.message}`, error.hint);
  }
}
