// Says which shard of a build makes an output.
import type { Shard } from '../core/options/values.ts';

export type { Shard };

export const WHOLE_BUILD: Shard = { index: 1, count: 1 };

/**
 * Decided by the output's path alone, so a page stays in its shard when others come and go. Caches and jobs that
 * run different releases rely on it: never change this hash.
 */
export function isInShard(output: string, shard: Shard): boolean {
  if (shard.count === 1) return true;
  let hash = 0x811c9dc5;
  for (let i = 0; i < output.length; i++) hash = Math.imul(hash ^ output.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) % shard.count === shard.index - 1;
}
