import type { CommonOptions } from '../../core/options.ts';
import { jmu } from '../../dialects/jmu/index.ts';
import { JmuFile, type SourceFile } from './jmu-file.ts';
import { type Block, blockOf } from './values.ts';

/** Checks a data file, and returns what layouts see of it. */
export function parseDataFile(source: SourceFile, options: CommonOptions): Block {
  const file = new JmuFile(jmu, source, options);
  const list = file.required('items', 'list');
  for (const item of list.items) {
    for (const [key, value] of file.expect(item, 'block', 'each entry of "items"').entries) {
      file.expect(value, 'string', `"${key}"`);
    }
  }
  return blockOf([['items', list]]);
}
