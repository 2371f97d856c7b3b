// `millrace init`: writes a small project to start from, whole or not at all.
import { CompileError, createDiagnostic } from '../../core/diagnostic.ts';
import { didYouMean } from '../../core/nearest.ts';
import { withFile } from '../../system/files.ts';
import { fs, path } from '../../system/node.ts';
import { createAllOrNone } from '../../system/safe-write.ts';
import { UsageError } from '../command.ts';
import type { Flags } from '../flags.ts';
import { STARTERS } from '../starters.ts';
import { printable, writeError } from '../terminal.ts';

const KINDS = Object.keys(STARTERS);

/** Other names that people will try. */
const SYNONYMS = new Map([
  ['gfm', 'markdown'],
  ['commonmark', 'markdown'],
  ['md', 'markdown'],
  ['mmu', 'mmu2html'],
  ['ejirai', 'mandy'],
]);

export function main(operands: string[], flags: Flags): number {
  if (flags.docs && operands.length > 1) throw new UsageError('init --docs takes only a DIR');
  const [name, dir = '.'] = flags.docs ? ['docs', ...operands] : operands;
  if (name === undefined) throw new UsageError(`init needs a KIND: ${KINDS.join(', ')}`);
  const kind = SYNONYMS.get(name) ?? name;
  if (!KINDS.includes(kind))
    throw new UsageError(`unknown kind "${kind}"; ${didYouMean(kind, KINDS) ?? `the kinds are ${KINDS.join(', ')}`}`);
  const { command, page, files } = STARTERS[kind];
  const entries = Object.entries(files).map(([file, content]): [string, string] => [path.join(dir, file), content]);
  const taken = entries.filter(([file]) =>
    withFile('write', file, () => fs.lstatSync(file, { throwIfNoEntry: false })),
  );
  if (taken.length > 0) {
    const hint = `name an empty folder: millrace init ${kind} DIR`;
    throw new CompileError(
      taken.map(([file]) =>
        createDiagnostic('error', 'init-exists', 'this already exists, so nothing was written', file, undefined, hint),
      ),
    );
  }
  createAllOrNone(entries);
  for (const [file] of entries) writeError(`Created ${printable(file)}\n`);
  writeError(`\n${dir === '.' ? 'Run' : `In ${printable(dir)}, run`} "${command}" and open ${page}.\n`);
  return 0;
}
