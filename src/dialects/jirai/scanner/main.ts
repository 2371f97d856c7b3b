// The entry of Jirai's module.
import { Doc } from '../../../engine/doc.ts';
import type { Scanner } from '../../../engine/scanner.ts';
import { JmuScanner } from '../../jmu/scanner/scanner.ts';
import { EjiraiScanner } from './extended.ts';
import { Kind } from './protocol.ts';
import { JiraiScanner } from './scanner.ts';

export * from '../../../engine/exports.ts';

export function createScanner(kind: i32): Scanner {
  if (kind === Kind.Extended) return new EjiraiScanner(new Doc());
  if (kind === Kind.Jmu) return new JmuScanner(new Doc());
  return new JiraiScanner(new Doc());
}
