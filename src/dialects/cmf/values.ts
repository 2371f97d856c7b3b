// The values that `DOC-` directives set.
import { FIRST_LINE } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import type { CmfValues } from './options.ts';

/** In the order of the scanner's directives. */
export const KEYS: ReadonlyArray<keyof CmfValues> = [
  'title',
  'subtitle',
  'author',
  'created',
  'revised',
  'license',
  'favicon',
];

/** Throws unless the values are enough for a page, and returns its title. */
export function requireTitle(doc: Doc, values: CmfValues): string {
  if (values.title === undefined) {
    throw doc.error('cmf-no-title', FIRST_LINE, 'a page needs a title', 'add a line such as "DOC-TITLE My page"');
  }
  if (values.revised !== undefined && values.created === undefined) {
    throw doc.error('cmf-no-created', FIRST_LINE, 'DOC-REVISED needs DOC-CREATED', 'add a DOC-CREATED line');
  }
  return values.title;
}
