import { fileError } from '../core/diagnostic.ts';
import { realPathOf, statOf, withFile } from '../sites/files.ts';
import { fs, path } from '../sites/node.ts';

export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; ) at += fs.writeSync(descriptor, bytes, at, bytes.length - at);
}

export function refuseToOverwrite(output: string, ...sources: (string | undefined)[]): void {
  const target = statOf(output);
  if (!target?.isFile()) return;
  for (const source of sources) {
    const stats = source === undefined ? undefined : statOf(source);
    if (stats?.ino !== target.ino || stats.dev !== target.dev) continue;
    throw fileError('output-is-source', `the output would overwrite the source ${source}`, output);
  }
}

/**
 * Calls `produce` with a function that writes to `file`. The file changes only if all goes well, and all at once.
 * Its folder must exist. A device or a pipe, such as /dev/stdout, is written directly.
 */
export function writeFileInParts<Result>(
  file: string,
  produce: (write: (bytes: Uint8Array) => void) => Result,
): Result {
  const existing = statOf(file);
  const isDirect = existing !== undefined && !existing.isFile();
  const target = isDirect ? file : realPathOf(file);
  const temporary = isDirect ? file : path.join(path.dirname(target), `.millrace-${process.pid}-${Date.now()}.tmp`);
  const descriptor = withFile('write', file, () => fs.openSync(temporary, isDirect ? 'w' : 'wx', existing?.mode));
  try {
    let result: Result;
    try {
      result = produce((bytes) => withFile('write', file, () => writeFully(descriptor, bytes)));
    } finally {
      withFile('write', file, () => fs.closeSync(descriptor));
    }
    if (!isDirect) withFile('write', file, () => fs.renameSync(temporary, target));
    return result;
  } catch (error) {
    if (!isDirect) fs.rmSync(temporary, { force: true });
    throw error;
  }
}

export function writeFileSafely(file: string, bytes: Uint8Array): void {
  writeFileInParts(file, (write) => write(bytes));
}

export function makeFolder(folder: string): void {
  withFile('write', folder, () => fs.mkdirSync(folder, { recursive: true }));
}
