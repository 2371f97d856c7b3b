import { warnRestricted } from '../../core/safe.ts';
import type { Context } from './scanner/context.ts';
import { isFault, type TagFault } from './hooks.ts';

/** Writes what the current `rawinclude` tag names. A fault ends a lone document; in a site it is returned. */
export function writeInclude(context: Context, src: Uint8Array): TagFault | undefined {
  const { doc, out, site } = context;
  const { readInclude } = doc.options;
  const where = context.locateTag(src);
  const path = context.target(src);
  if (doc.safe) {
    warnRestricted(doc, where, 'a rawinclude');
  } else if (site !== undefined) {
    const content = site.include(path);
    if (isFault(content)) return content;
    out.append(content);
  } else if (readInclude === undefined) {
    const hint = 'compile a file, or pass the readInclude option';
    doc.warn('mmu-include-ignored', where, `"${path}" is not included, as this document has no folder`, hint);
  } else {
    let content: string | Uint8Array;
    try {
      content = readInclude(path);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      throw doc.error('mmu-include', where, `cannot include "${path}": ${reason}`);
    }
    if (typeof content === 'string') out.string(content);
    else if (ArrayBuffer.isView(content)) out.append(content);
    else throw new TypeError('readInclude must return a string or a Uint8Array');
  }
  return undefined;
}
