// [rawinclude:parts/hours.html]
import type { Bytes } from '../../../engine/memory.ts';
import { reply } from '../../../engine/requests.ts';
import type { Context } from './context.ts';
import { Request } from './protocol.ts';

/** Writes what the current tag names, and returns whether it could. The bytes are also left in `reply`. */
export function writeInclude(context: Context, src: Bytes): boolean {
  context.passPlace(src);
  context.passTarget(src);
  if (!context.ask(Request.Include)) return false;
  context.doc.copyForeign(reply.bytes, 0, reply.length);
  return true;
}
