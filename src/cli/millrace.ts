import { defineCommand } from './command.ts';
import { parseQuickly } from './quick-parser.ts';
import { Descriptor, isTerminal } from './terminal.ts';

async function main(given: string[]): Promise<number> {
  // Waiting for input that nobody means to type would look like a hang.
  const args = given.length === 0 && isTerminal(Descriptor.Input) ? ['--help'] : given;
  const invocation = parseQuickly(args) ?? (await (await import('./full-parser.ts')).parseFully(args));
  if (invocation === undefined) return 0;
  const command = await invocation.spec.load();
  return command.main(invocation.operands, invocation.flags);
}

export const run = defineCommand({ name: 'millrace', usage: 'See "millrace --help".\n', usageExitCode: 2, main });
