// The engine module of CommonMark and GFM.
import { Doc } from '../../../engine/doc.ts';
import type { Scanner } from '../../../engine/scanner.ts';
import { COMMONMARK, GFM } from './context.ts';
import { Kind } from './protocol.ts';
import { MarkdownScanner } from './scanner.ts';

export * from '../../../engine/exports.ts';

export function createScanner(kind: Kind): Scanner {
  return new MarkdownScanner(new Doc(), kind === Kind.Gfm ? GFM : COMMONMARK);
}
