// The engine module of Rhino.
import { Doc } from '../../../engine/doc.ts';
import type { Scanner } from '../../../engine/scanner.ts';
import { RhinoScanner } from './scanner.ts';

export * from '../../../engine/exports.ts';

export function createScanner(_kind: i32): Scanner {
  return new RhinoScanner(new Doc());
}
