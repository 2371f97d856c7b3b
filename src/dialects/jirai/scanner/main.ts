// The entry of Jirai's module.
import { Doc } from '../../../engine/doc.ts';
import type { Scanner } from '../../../engine/scanner.ts';
import { EjiraiScanner } from './extended.ts';
import { Kind } from './protocol.ts';
import { JiraiScanner } from './scanner.ts';

export * from '../../../engine/exports.ts';

export function createScanner(kind: i32): Scanner {
  if (kind === Kind.Extended) return new EjiraiScanner(new Doc());
  return new JiraiScanner(new Doc());
}
