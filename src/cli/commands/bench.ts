// `millrace bench`. Its code is a bundle of its own, so that no other command has to read it.
import { requireLazily } from '../../system/node.ts';
import type { Flags } from '../flags.ts';

export function main([dir = '.']: string[], flags: Flags): Promise<number> {
  return requireLazily<typeof import('../bench/index.ts')>('./bench.js').runBench({
    dir,
    check: flags.check === true,
    record: flags.record as string | undefined,
    compare: flags.compare as string | undefined,
    asJson: flags.format === 'json',
  });
}
