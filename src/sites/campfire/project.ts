// Reads the files of a Campfire project, as far as safe mode allows.
import { CompileError, createDiagnostic, type Diagnostic, fileError } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';
import { readText, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { StoryFiles } from './story-files.ts';

/** A project's folder while it is read, and the warnings so far. */
export class Project {
  readonly dir: string;
  readonly options: CommonOptions;
  readonly files: StoryFiles;
  readonly warnings: Diagnostic[] = [];

  constructor(dir: string, options: CommonOptions) {
    this.dir = dir;
    this.options = options;
    this.files = new StoryFiles(dir);
  }

  pathOf(name: string): string {
    return path.join(this.dir, name);
  }

  has(name: string): boolean {
    return statOf(this.pathOf(name)) !== undefined;
  }

  /** The path of a file that is about to be read. In safe mode it cannot be a link to somebody else's. */
  trustedPathOf(name: string): string {
    const file = this.pathOf(name);
    if (!this.options.safe || this.files.holds(file)) return file;
    throw fileError('campfire-outside', 'in safe mode, a symbolic link cannot lead out of the project', file);
  }

  /** The text of a file that the project need not have. */
  read(name: string): string | undefined {
    return this.has(name) ? readText(this.trustedPathOf(name), this.options.encoding) : undefined;
  }

  /** As `read`, for a file that can hold script. Safe mode leaves it out. */
  readUnsafe(name: string): string | undefined {
    if (!this.options.safe) return this.read(name);
    this.leaveOut(name);
    return undefined;
  }

  leaveOut(name: string): void {
    if (this.has(name)) this.warn('safe-restricted', name, 'this was left out in safe mode');
  }

  warn(code: string, name: string, message: string, hint?: string): void {
    this.warnings.push(createDiagnostic('warning', code, message, this.pathOf(name), undefined, hint));
  }

  /** Puts the warnings so far before an error that `work` throws, since one of them may explain it. */
  explaining<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof CompileError ? new CompileError([...this.warnings, ...error.diagnostics]) : error;
    }
  }
}
