// The entry of CMF's module.
import { Doc } from '../../../engine/doc.ts';
import type { Scanner } from '../../../engine/scanner.ts';
import { CmfScanner } from './scanner.ts';

export * from '../../../engine/exports.ts';

export function createScanner(_kind: i32): Scanner {
  return new CmfScanner(new Doc());
}
