// The entry of annaScript's module.
import { Doc } from '../../../engine/doc.ts';
import type { Scanner } from '../../../engine/scanner.ts';
import { AnnascriptScanner } from './scanner.ts';

export * from '../../../engine/exports.ts';

export function createScanner(_kind: i32): Scanner {
  return new AnnascriptScanner(new Doc());
}
