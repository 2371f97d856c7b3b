// `millrace FILE`: compiles one document to standard output, or to a file that changes only when all went well.
import { readPageFiles } from '../../sites/page-files.ts';
import { refuseToOverwrite, refuseToOverwriteSources } from '../../sites/protect-inputs.ts';
import type { Findings } from '../../stream/session.ts';
import { path } from '../../system/node.ts';
import { makeFolder, PendingFile } from '../../system/safe-write.ts';
import type { Flags } from '../flags.ts';
import { documentOptionsFrom } from '../flags.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { SourceFile, STANDARD_INPUT } from '../source-file.ts';
import { writeOut } from '../terminal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

async function compileToFile(source: SourceFile, file: string): Promise<Findings> {
  makeFolder(path.dirname(file));
  const pending = new PendingFile(file);
  const giveUp = (signal: NodeJS.Signals): void => {
    pending.discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, giveUp);
  try {
    const findings = await source.compile((bytes) => pending.write(bytes), true);
    pending.commit();
    return findings;
  } catch (error) {
    pending.discard();
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, giveUp);
  }
}

export async function main([file = STANDARD_INPUT]: string[], flags: Flags): Promise<number> {
  const { out = '-', template, css } = flags as Record<string, string | undefined>;
  let options = documentOptionsFrom(flags);
  if (flags.plugin !== undefined) {
    const { findPlugins, withPlugins } = await import('../../pipeline/plugins.ts');
    options = await withPlugins(options, findPlugins(flags.plugin as string[]));
  }
  const standalone = Boolean(flags.standalone ?? template ?? css);
  const source = new SourceFile(file, {
    ...options,
    ...readPageFiles({ template, css, encoding: options.encoding }),
    standalone,
  });
  const refuse = flags.overwrite ? refuseToOverwriteSources : refuseToOverwrite;
  // After `>> FILE`, a streamed FILE would be fed its own output until the disk was full.
  refuse(out === '-' ? '/dev/stdout' : out, file === STANDARD_INPUT ? '/dev/stdin' : file, template, css);
  const findings = out === '-' ? await source.compile(writeOut, false) : await compileToFile(source, out);
  printDiagnostics(findings.diagnostics);
  if (standalone && out !== '-' && source.dialect.linksTheme) {
    const { placeStylesheet } = await import('../../pipeline/place-stylesheet.ts');
    printDiagnostics(placeStylesheet(findings.meta, file, out));
  }
  return 0;
}
