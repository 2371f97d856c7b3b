// Walks a project's folders, with care for symbolic links.
import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import { ioDiagnostics, isWithin, listFolder, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';

interface WalkRules {
  /** Real paths of folders that are not entered. */
  skipped: string[];
  /** Real paths of the folders that a symbolic link may lead into. */
  allowed: string[];
  wants(name: string, isFolder: boolean): boolean;
  diagnostics: Diagnostic[];
}

/** The files below a folder, relative to it and with `/` between the parts. Only a symbolic link costs a `stat`. */
export function listFiles(top: string, rules: WalkRules): string[] {
  const files: string[] = [];
  const pending = [{ prefix: '', ancestors: [realPathOf(top)] }];
  for (const { prefix, ancestors } of pending) {
    const folder = path.join(top, prefix);
    try {
      for (const entry of listFolder(folder)) {
        const link = entry.isSymbolicLink() ? path.join(folder, entry.name) : undefined;
        const kind = link === undefined ? entry : statOf(link);
        if (!rules.wants(entry.name, kind?.isDirectory() === true)) continue;
        const target = link === undefined ? undefined : follow(link, kind !== undefined, rules);
        if (link !== undefined && target === undefined) continue;
        if (kind?.isFile()) files.push(prefix + entry.name);
        if (!kind?.isDirectory()) continue;
        const real = target ?? path.join(ancestors[0], entry.name);
        if (rules.skipped.includes(real) || ancestors.includes(real)) continue;
        pending.push({ prefix: `${prefix}${entry.name}/`, ancestors: [real, ...ancestors] });
      }
    } catch (error) {
      rules.diagnostics.push(...ioDiagnostics(error, 'read', folder));
    }
  }
  return files;
}

/** The real path that a link leads to, unless it is reported. */
function follow(link: string, exists: boolean, { allowed, diagnostics }: WalkRules): string | undefined {
  const target = realPathOf(link);
  if (exists && allowed.some((folder) => isWithin(target, folder))) return target;
  const message = `this symbolic link leads ${exists ? 'out of the project' : 'nowhere'}, so it is left out`;
  diagnostics.push(createDiagnostic('error', 'mmu2html-symbolic-link', message, link));
  return undefined;
}
