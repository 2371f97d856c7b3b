// The engine module of Merry.
import { Doc } from '../../../engine/doc.ts';
import type { Scanner } from '../../../engine/scanner.ts';
import { MerryScanner } from './scanner.ts';

export * from '../../../engine/exports.ts';

export function createScanner(_kind: i32): Scanner {
  return new MerryScanner(new Doc());
}
