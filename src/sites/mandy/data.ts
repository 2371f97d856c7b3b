// The data files: finding them below `data`, and what layouts see of them.
import { CompileError, createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';
import { listFolder, readBytes } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { editionOf } from './edition.ts';
import { DATA, linkStatOf, skippedLink } from './folders.ts';
import { JmuFile, type SourceFile } from './jmu-file.ts';
import { type Block, blockOf } from './values.ts';

const EXTENSION = /\.jmu$/i;

/** Checks a data file, and returns what layouts see of it. */
function parseDataFile(source: SourceFile, options: CommonOptions): Block {
  const file = new JmuFile('jmu', source, options);
  const list = file.required('items', 'list');
  for (const item of list.items) {
    for (const [key, value] of file.expect(item, 'block', 'each entry of "items"').entries) {
      file.expect(value, 'string', `"${key}"`);
    }
  }
  return blockOf([['items', list]]);
}

function hiddenBy(first: SourceFile, filename: string): Diagnostic {
  const message = `this is not read, as ${first.filename} has the same name`;
  return createDiagnostic('warning', 'mandy-hidden-data', message, filename, undefined, 'rename one of them');
}

/** The data files by their stems. Of several with one stem, the nearest to `data` counts. */
export function readDataFiles(root: string, options: CommonOptions, warnings: Diagnostic[]): Map<string, SourceFile> {
  const { checksDeepData } = editionOf(options);
  const folder = path.join(root, DATA);
  const stats = linkStatOf(folder);
  const files = new Map<string, SourceFile>();
  const subfolders: string[] = [];
  if (stats?.isSymbolicLink()) warnings.push(skippedLink(folder));
  if (!stats?.isDirectory()) return files;
  const readFolder = (current: string, isChecked: boolean): void => {
    for (const entry of listFolder(current)) {
      if (entry.name.startsWith('.')) continue;
      const filename = path.join(current, entry.name);
      if (entry.isDirectory()) subfolders.push(filename);
      if (!EXTENSION.test(entry.name)) continue;
      const stem = entry.name.replace(EXTENSION, '');
      const first = current === folder ? undefined : files.get(stem);
      if (entry.isSymbolicLink()) {
        if (isChecked) warnings.push(skippedLink(filename));
      } else if (entry.isFile() && first !== undefined) {
        if (isChecked) warnings.push(hiddenBy(first, filename));
      } else if (entry.isFile()) {
        const source = { filename, bytes: readBytes(filename) };
        if (isChecked) parseDataFile(source, options);
        files.set(stem, source);
      }
    }
  };
  readFolder(folder, true);
  for (const subfolder of subfolders) {
    try {
      readFolder(subfolder, checksDeepData);
    } catch (error) {
      if (checksDeepData || !(error instanceof CompileError)) throw error;
    }
  }
  return files;
}

/** The value of `data`. A faulty file is left out, and its error kept for a layout that needs it. */
export function parseDataFiles(files: Map<string, SourceFile>, options: CommonOptions): Block {
  const entries = new Map<string, Block>();
  const faults = new Map<string, CompileError>();
  for (const [stem, source] of files) {
    try {
      entries.set(stem, parseDataFile(source, options));
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      faults.set(stem, error);
    }
  }
  return { kind: 'block', entries, faults };
}
