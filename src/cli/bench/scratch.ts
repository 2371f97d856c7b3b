// The benchmark's own files. Deleting a large tree slows the writes that follow it, so they stay until the process ends.
import { withFile } from '../../system/files.ts';
import { fs, path } from '../../system/node.ts';

let root: string | undefined;
let count = 0;

function makeRoot(): string {
  const temporary = process.getBuiltinModule('node:os').tmpdir();
  const made = withFile('write', temporary, () => fs.mkdtempSync(path.join(temporary, 'millrace-bench-')));
  process.on('exit', () => fs.rmSync(made, { recursive: true, force: true, maxRetries: 3 }));
  return fs.realpathSync(made);
}

/** A path at which there is nothing yet. */
export function freshPath(name: string): string {
  root ??= makeRoot();
  return path.join(root, `${++count}-${name}`);
}

export function freshFile(name: string, content: string | Uint8Array): string {
  const file = freshPath(name);
  withFile('write', file, () => fs.writeFileSync(file, content));
  return file;
}

/** Every file below a folder, in order. */
export function listFiles(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  const entries = fs.readdirSync(folder, { withFileTypes: true, recursive: true });
  return entries.flatMap((entry) => (entry.isFile() ? path.join(entry.parentPath, entry.name) : [])).sort();
}

export function sizeOf(files: string[]): number {
  return files.reduce((sum, file) => sum + withFile('read', file, () => fs.statSync(file).size), 0);
}
