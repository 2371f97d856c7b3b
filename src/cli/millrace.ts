// The `millrace` command: reads its command line, and runs the file of commands/ that it names.

import { Descriptor, isTerminal } from '../system/descriptors.ts';
import { defineCommand } from './command.ts';
import type { Flags } from './flags.ts';
import { parseQuickly } from './quick-parser.ts';

type Handler = (operands: string[], flags: Flags) => number | Promise<number>;

/** By the names of specs.ts. */
const HANDLERS: Record<string, () => Promise<{ main: Handler }>> = {
  '': () => import('./commands/compile.ts'),
  build: () => import('./commands/build.ts'),
  check: () => import('./commands/check.ts'),
  serve: () => import('./commands/serve.ts'),
  bench: () => import('./commands/bench.ts'),
  init: () => import('./commands/init.ts'),
};

async function main(given: string[]): Promise<number> {
  // Waiting for input that nobody means to type would look like a hang.
  const args = given.length === 0 && isTerminal(Descriptor.Input) ? ['--help'] : given;
  const invocation = parseQuickly(args) ?? (await (await import('./full-parser.ts')).parseFully(args));
  if (invocation === undefined) return 0;
  const command = await HANDLERS[invocation.spec.name]();
  return command.main(invocation.operands, invocation.flags);
}

export const run = defineCommand({ name: 'millrace', usage: 'See "millrace --help".\n', usageExitCode: 2, main });
