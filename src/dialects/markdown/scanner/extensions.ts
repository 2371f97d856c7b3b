// The one test through which the code of every extension beyond GFM is reached. A build that swaps this file for one
// that answers `false` has none of that code.
import type { Doc } from '../../../engine/doc.ts';

/** Whether the document has any of these bits of `Extension` on. */
/* @inline */
export function uses(doc: Doc, extensions: i32): boolean {
  return (doc.settings & extensions) !== 0;
}
