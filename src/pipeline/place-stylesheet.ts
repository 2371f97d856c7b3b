// Puts the stylesheet that a lone page links beside it, without replacing one of the user's.
import { createDiagnostic, type Diagnostic, WHOLE_FILE } from '../core/diagnostic.ts';
import type { Meta } from '../core/options.ts';
import { isSuppliedCopy, loadStylesheet, stylesheetOf } from '../sites/annascript/themes.ts';
import { isWithin, readBytes, realPathOf, statOf } from '../system/files.ts';
import { path } from '../system/node.ts';
import { descriptorNamedBy, makeFolder, writeFileSafely } from '../system/safe-write.ts';

function keptWarning(target: string, message: string, hint: string): Diagnostic {
  return createDiagnostic('warning', 'annascript-stylesheet-kept', message, target, WHOLE_FILE, hint);
}

/**
 * Puts the stylesheet that the annaScript page `output` links beside it, and returns warnings. A file that is already
 * there stays, unless it is only an untouched copy of what millrace supplies.
 */
export function placeStylesheet(meta: Meta, source: string, output: string): Diagnostic[] {
  const link = stylesheetOf(meta);
  if (link === undefined || !isSavedFile(output)) return [];
  const folder = path.dirname(output);
  const target = path.join(folder, link);
  const { content, diagnostics } = loadStylesheet(link, [path.dirname(source), folder], source);
  if (statOf(target) !== undefined) {
    const existing = readBytes(target);
    if (Buffer.compare(existing, content) === 0) return diagnostics;
    if (!isSuppliedCopy(existing, link)) {
      const message = `this file was kept, though the ${link} beside ${source} differs from it`;
      return [keptWarning(target, message, 'delete it to get a new copy')];
    }
  }
  if (!isWithin(realPathOf(target), realPathOf(folder))) {
    const message = "this file was not written, as a symbolic link leads out of the page's folder";
    return [...diagnostics, keptWarning(target, message, 'put the stylesheet there yourself')];
  }
  makeFolder(path.dirname(target));
  writeFileSafely(target, content);
  return diagnostics;
}

/** A pipe or a device has no folder of its own, and /dev/stdout has none even when it leads to a file. */
function isSavedFile(output: string): boolean {
  return statOf(output)?.isFile() === true && descriptorNamedBy(output) === undefined;
}
