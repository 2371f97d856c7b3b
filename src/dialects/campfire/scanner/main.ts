// The engine module of Campfire.
import { Doc } from '../../../engine/doc.ts';
import type { Scanner } from '../../../engine/scanner.ts';
import { CampfireScanner } from './scanner.ts';

export * from '../../../engine/exports.ts';
export { escapedText, escapeForScript } from './script-text.ts';

export function createScanner(_kind: i32): Scanner {
  return new CampfireScanner(new Doc());
}
