// Files in the output folder that no build is known to have written. None is lost: the build refuses to replace
// it, or saves it first. A fresh folder, and one whose manifest lists every output, cost no system call here.
import { createDiagnostic, type Diagnostic, fileError, WHOLE_FILE } from '../core/diagnostic.ts';
import { dialectOf } from '../dialects/names.ts';
import { holdsDocuments } from '../sites/folder/protect-sources.ts';
import type { Job, Plan } from '../sites/site.ts';
import { isWithin, realPathOf, realPathOfName, statOfName } from '../system/files.ts';
import { foldCase, locatorIn } from '../system/paths.ts';
import { findStateFolder, saveCopies } from '../system/state-folder.ts';
import type { Ledger } from './ledger.ts';
import { OutputList } from './output-list.ts';

const MOST_NAMES = 20;

function listNames(outputs: string[]): string {
  const rest = outputs.length - MOST_NAMES;
  return outputs.slice(0, MOST_NAMES).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

function describe(outputs: string[]): string {
  const count = outputs.length === 1 ? 'a file' : `${outputs.length} files`;
  return `${count} that millrace has no record of writing (${listNames(outputs)})`;
}

export class ForeignFiles {
  private readonly plan: Plan;
  private readonly ledger: Ledger | undefined;
  private readonly fileOf: (output: string) => string;
  /** What the output folder held at its top, in one case, as the file system may ignore case. */
  private readonly topNames: Set<string>;
  private readonly holdsRoot: boolean;
  /** People keep files of their own here, so even an output may have become one. */
  private readonly isShared: boolean;
  /** Stands in for the manifest that a tool's project does not have. */
  private readonly list: OutputList | undefined;
  private readonly saved: string[] = [];
  private place: string | undefined;

  /** `names` are those in the output folder before the build. */
  constructor(plan: Plan, names: string[], planned: ReadonlySet<string>, ledger: Ledger | undefined) {
    this.plan = plan;
    this.ledger = ledger;
    this.fileOf = locatorIn(plan.outDir);
    this.topNames = new Set(names.map(foldCase));
    this.holdsRoot = isWithin(realPathOf(plan.root), realPathOf(plan.outDir));
    this.isShared = this.holdsRoot || names.some((name) => dialectOf(name) !== undefined && !planned.has(name));
    if (ledger === undefined && this.isShared) this.list = new OutputList(plan.outDir);
  }

  /** The outputs of `jobs` at whose place lies a file that may be somebody's. */
  findAmong(jobs: Job[]): Set<string> {
    const found = new Set<string>();
    // A tool's own output folder is rewritten at every build, as the tool itself does it.
    if (this.ledger === undefined && this.list === undefined) return found;
    for (const { output } of jobs) {
      const isListed = this.ledger?.lists(output) ?? this.list?.has(output);
      if (isListed ? this.isShared && this.ledger?.isEdited(output) : this.exists(output)) found.add(output);
    }
    return found;
  }

  /** Comes before these outputs get other bytes. Throws a CompileError, or else has saved them. */
  protect(outputs: string[]): void {
    if (outputs.length === 0) return;
    const { outDir } = this.plan;
    const unlisted = outputs.filter((output) => !this.ledger?.lists(output));
    const reason = unlisted.length > 0 ? this.reasonToRefuse() : undefined;
    if (reason !== undefined) throw this.refusal(unlisted, reason);
    const stateFolder = findStateFolder(outDir);
    if (stateFolder === undefined) throw this.refusal(outputs, 'there is no folder outside it for copies');
    this.place = saveCopies(outDir, outputs, stateFolder, this.place);
    for (const output of outputs) this.saved.push(output);
  }

  /** Comes when the outputs are in place. */
  close(listOutputs: () => string[], diagnostics: Diagnostic[]): void {
    this.list?.add(listOutputs());
    if (this.place === undefined) return;
    const message = `replaced ${describe(this.saved)}; what was there is saved in ${this.place}`;
    const hint = 'keep files of your own among the sources, and they are copied';
    diagnostics.push(createDiagnostic('warning', 'output-replaced', message, this.plan.outDir, WHOLE_FILE, hint));
  }

  private exists(output: string): boolean {
    if (this.topNames.size === 0 || !this.topNames.has(foldCase(output.split('/', 1)[0]))) return false;
    const file = this.fileOf(output);
    // Nothing is written through a symbolic link that leads out.
    return statOfName(file)?.isDirectory() === false && isWithin(realPathOfName(file), realPathOf(this.plan.outDir));
  }

  private reasonToRefuse(): string | undefined {
    const { root, outDir } = this.plan;
    // Without a sound manifest, these may well be our own earlier outputs.
    if (this.ledger === undefined || this.ledger.isDamaged) return undefined;
    if (this.holdsRoot) return 'it holds the sources';
    if (isWithin(realPathOf(outDir), realPathOf(root))) return 'it lies among the sources';
    return !this.ledger.hasManifest && holdsDocuments(outDir) ? 'it holds documents' : undefined;
  }

  private refusal(outputs: string[], reason: string): Error {
    const message = `the build would replace ${describe(outputs)} in this folder, and ${reason}`;
    const hint = 'check DIR and -o, or pass --overwrite to replace them';
    return fileError('output-foreign', message, this.plan.outDir, undefined, hint);
  }
}
