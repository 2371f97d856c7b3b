// Stands in for extensions.ts in `millrace/light` and Campfire, whose builds drop the code of every extension but these.
import type { Doc } from '../../../engine/doc.ts';
import { Extension, Setting } from './protocol.ts';

export const BUILT_IN: i32 = Setting.Inline | Extension.Hardbreaks;

export function uses(doc: Doc, extensions: i32): boolean {
  return (doc.settings & extensions & BUILT_IN) !== 0;
}
