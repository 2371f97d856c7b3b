// Removes the outputs whose sources are gone, and nothing else.
import { createDiagnostic, type Diagnostic } from '../core/diagnostic.ts';
import type { Plan } from '../sites/site.ts';
import { errorCode, ioDiagnostics, isWithin, realPathOf, statOf } from '../system/files.ts';
import { fs, path } from '../system/node.ts';
import { folderOf, parentOf } from '../system/paths.ts';
import { removeIfEmpty } from '../system/safe-write.ts';
import { digestFile } from './digest.ts';
import type { Entry } from './manifest.ts';

interface Pruned {
  removed: string[];
  /** Outputs that could not be removed, and must stay in the manifest. */
  stuck: Entry[];
}

/**
 * Removes outputs whose sources are gone. A manifest is only a file, which anybody can edit, so each must also be a
 * plain file, really inside the output folder, not among the sources, and still hold the bytes that we wrote.
 */
export function prune(plan: Plan, stale: Entry[], diagnostics: Diagnostic[]): Pruned {
  const pruned: Pruned = { removed: [], stuck: [] };
  if (stale.length === 0) return pruned;
  const outDir = realPathOf(plan.outDir);
  const root = realPathOf(plan.root);
  const edited = new Set<string>();
  for (const entry of stale) {
    const file = path.join(outDir, entry.output);
    const isAmongSources = isWithin(root, outDir) && isWithin(file, root);
    if (isAmongSources || !statOf(file)?.isFile() || realPathOf(file) !== file) continue;
    try {
      if (digestFile(file) !== entry.digest) {
        edited.add(entry.output);
        continue;
      }
      fs.unlinkSync(file);
    } catch (error) {
      // Another shard may have been quicker.
      if (errorCode(error) === 'ENOENT') continue;
      diagnostics.push(...ioDiagnostics(error, 'remove', path.join(plan.outDir, entry.output)));
      pruned.stuck.push(entry);
      continue;
    }
    pruned.removed.push(entry.output);
    let folder = folderOf(entry.output);
    while (folder !== '' && removeIfEmpty(path.resolve(outDir, folder))) folder = parentOf(folder);
  }
  for (const output of pruned.removed) edited.delete(output);
  for (const output of edited) {
    const message = 'its source is gone, but it is no longer what millrace wrote, so it was left';
    diagnostics.push(createDiagnostic('warning', 'output-edited', message, path.join(plan.outDir, output)));
  }
  return pruned;
}
