// `millrace check`: compiles files, folders and projects for their diagnostics, and writes nothing.
import { CompileError, type Diagnostic, isError } from '../../core/diagnostic.ts';
import { dialectOf } from '../../dialects/names.ts';
import type { Options } from '../../dialects/registry.ts';
import { projectOptionsOf } from '../../pipeline/options.ts';
import { runBuild } from '../../pipeline/run.ts';
import { discover } from '../../sites/folder/discover.ts';
import { projectKindOf } from '../../sites/registry.ts';
import { statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { formatAnnotation, formatJson } from '../check-formats.ts';
import type { Flags } from '../flags.ts';
import { documentOptionsFrom } from '../flags.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { plural } from '../quantities.ts';
import { SourceFile } from '../source-file.ts';
import { writeError, writeOut } from '../terminal.ts';

class Checker {
  readonly diagnostics: Diagnostic[] = [];
  private readonly options: Options;
  private readonly checkedProjects = new Set<string>();

  constructor(options: Options) {
    this.options = options;
  }

  async check(target: string): Promise<void> {
    const folder = path.dirname(target);
    const isInseparable = statOf(target) && projectKindOf(folder)?.isInseparable?.(target);
    if (statOf(target)?.isDirectory()) await this.collect(() => this.checkFolder(target));
    else await this.collect(() => (isInseparable ? this.checkProject(folder) : this.checkFile(target)));
  }

  private async collect(work: () => Promise<Diagnostic[]>): Promise<void> {
    const found = await work().catch((error) => {
      if (error instanceof CompileError) return error.diagnostics;
      throw error;
    });
    for (const diagnostic of found) this.diagnostics.push(diagnostic);
  }

  private async checkFile(file: string): Promise<Diagnostic[]> {
    return (await new SourceFile(file, this.options).compile(() => {}, false)).diagnostics;
  }

  /** A trial build, which writes nothing. */
  private async checkProject(dir: string): Promise<Diagnostic[]> {
    const kind = projectKindOf(dir);
    if (kind === undefined || this.checkedProjects.has(path.resolve(dir))) return [];
    this.checkedProjects.add(path.resolve(dir));
    const [site, plan] = await kind.plan({ dir, options: projectOptionsOf(this.options), isCheck: true });
    return (await runBuild(site, { ...plan, commit: 'never' })).diagnostics;
  }

  private async checkFolder(dir: string): Promise<Diagnostic[]> {
    if (projectKindOf(dir) !== undefined) return this.checkProject(dir);
    const { files, folders, diagnostics } = discover({ dir, confined: this.options.safe });
    const projects = folders.filter((folder) => projectKindOf(path.join(dir, folder)) !== undefined);
    for (const project of projects) await this.collect(() => this.checkProject(path.join(dir, project)));
    for (const file of files) {
      const isLoneSource = dialectOf(file) !== undefined && !projects.some((project) => file.startsWith(`${project}/`));
      if (isLoneSource) await this.collect(() => this.checkFile(path.join(dir, file)));
    }
    return diagnostics;
  }
}

export async function main(targets: string[], flags: Flags): Promise<number> {
  const checker = new Checker({ ...documentOptionsFrom(flags), warnUnreachable: true });
  for (const target of targets) await checker.check(target);
  const { diagnostics } = checker;
  const errors = diagnostics.filter(isError).length;
  // Set first, so that it stands if the reader goes away.
  process.exitCode = errors > 0 || (flags.strict && diagnostics.length > 0) ? 1 : 0;
  if (flags.format === 'json') {
    writeOut(formatJson(diagnostics));
  } else if (flags.format === 'github') {
    writeOut(diagnostics.map(formatAnnotation).join(''));
  } else if (diagnostics.length > 0) {
    printDiagnostics(diagnostics);
    writeError(`${plural(errors, 'error')}, ${plural(diagnostics.length - errors, 'warning')}\n`);
  }
  return process.exitCode;
}
