// `millrace build`: builds a folder once, or after each change.
import { Builder } from '../builder.ts';
import type { Flags } from '../flags.ts';
import { withInterrupts } from '../interrupts.ts';
import { expectShortRun } from '../short-run.ts';

export function main([dir]: string[], flags: Flags): Promise<number> {
  const builder = new Builder(dir, flags);
  if (!flags.watch) expectShortRun();
  return withInterrupts(async (signal) => {
    if (!flags.watch) return (await builder.build(signal)).ok ? 0 : 1;
    await builder.watch(signal);
    // Unless it was interrupted, watching ends only when there is nothing to watch.
    return 1;
  });
}
