// What makes a plan unfit to run: outputs that collide, leave the output folder or are sources.
import { CompileError, createDiagnostic, type Diagnostic } from '../core/diagnostic.ts';
import type { Job, Plan } from '../sites/site.ts';
import { isWithin, realPathOf } from '../system/files.ts';
import { path } from '../system/node.ts';
import { folderOf, keyOf, locatorIn, parentOf, relativePath, staysInside } from '../system/paths.ts';

function findCollisions(plan: Plan): Diagnostic[] {
  const sourceOf = locatorIn(plan.root);
  const faults: Diagnostic[] = [];
  const report = (job: Job, other: Job, what: string): void => {
    const message = `this and ${sourceOf(other.source)} would both be written to ${what}`;
    faults.push(
      createDiagnostic(
        'error',
        'output-collision',
        message,
        sourceOf(job.source),
        undefined,
        'rename or exclude one of them',
      ),
    );
  };
  const files = new Map<string, Job>();
  const folders = new Map<string, Job>();
  for (const job of plan.jobs) {
    const key = keyOf(job.output);
    const other = files.get(key);
    if (other === undefined) files.set(key, job);
    else report(job, other, job.output);
    for (let folder = folderOf(key); folder !== '' && !folders.has(folder); folder = parentOf(folder))
      folders.set(folder, job);
    if (!staysInside(job.output)) faults.push(outsideError(job.output, sourceOf(job.source)));
  }
  for (const [folder, job] of folders) {
    const other = files.get(folder.slice(0, -1));
    if (other !== undefined) report(job, other, `${other.output}, as a file and as a folder`);
  }
  return faults;
}

export function outsideError(output: string, file: string): Diagnostic {
  return createDiagnostic(
    'error',
    'output-outside',
    `the output ${output} would not be inside the output folder`,
    file,
  );
}

export function overwriteError(file: string): Diagnostic {
  return createDiagnostic(
    'error',
    'output-is-source',
    'an output would overwrite this source',
    file,
    undefined,
    'choose another output folder',
  );
}

/** Returns a test of whether an output's place is that of one of the jobs' sources. */
export function sourceDetector(plan: Plan, jobs: Job[]): (output: string) => boolean {
  const outDir = realPathOf(plan.outDir);
  const root = realPathOf(plan.root);
  // Nearly always no source is in the output folder, which a comparison of the starts of their paths shows.
  const mayBeInside = isWithin(root, outDir) ? '' : `${relativePath(root, outDir)}/`;
  const inside = new Set<string>();
  for (const { source } of jobs) {
    if (!source.startsWith(mayBeInside) && !source.startsWith('.') && !path.isAbsolute(source)) continue;
    const file = path.resolve(root, source);
    if (isWithin(file, outDir)) inside.add(keyOf(relativePath(outDir, file)));
  }
  return (output) => inside.size > 0 && inside.has(keyOf(output));
}

/** Throws, before anything is written, if the jobs would collide, leave the output folder or overwrite a source. */
export function checkPlan(plan: Plan): void {
  const isSource = sourceDetector(plan, plan.jobs);
  const overwriting = plan.jobs.filter(({ output }) => isSource(output));
  const faults = [
    ...findCollisions(plan),
    ...overwriting.map(({ output }) => overwriteError(path.join(plan.outDir, output))),
  ];
  if (faults.length > 0) throw new CompileError(faults);
}
