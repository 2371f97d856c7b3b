// What [rawinclude:…] gives in a lone document.
import type { Doc } from '../../core/doc.ts';
import type { MmuOptions } from './options.ts';

/** A fault ends the document. */
export function readLoneInclude(doc: Doc<MmuOptions>, at: number, path: string): string | Uint8Array {
  const { readInclude } = doc.options;
  if (readInclude === undefined) {
    const hint = 'compile a file, or pass the readInclude option';
    doc.warn('mmu-include-ignored', at, `"${path}" is not included, as this document has no folder`, hint);
    return '';
  }
  let content: string | Uint8Array;
  try {
    content = readInclude(path);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw doc.error('mmu-include', at, `cannot include "${path}": ${reason}`);
  }
  if (typeof content === 'string' || ArrayBuffer.isView(content)) return content;
  throw new TypeError('readInclude must return a string or a Uint8Array');
}
