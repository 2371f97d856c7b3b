import { nearest } from '../core/nearest.ts';
import { statOf } from '../system/files.ts';
import { UsageError } from './command.ts';
import { COMMANDS } from './specs.ts';
import { TOOLS } from './tool-names.ts';

/** Throws if `word` is no file, and is close to the name of a command. */
export function refuseMistypedCommand(word: string | undefined): void {
  if (word === undefined || !/^\w+$/.test(word) || statOf(word)) return;
  const meant = nearest(word, [...COMMANDS.map(({ name }) => name), ...Object.keys(TOOLS), 'completion', 'help'], 2);
  if (meant !== undefined) throw new UsageError(`there is no command or file "${word}"; did you mean "${meant}"?`);
}
