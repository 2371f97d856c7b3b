import { fileError } from '../core/diagnostic.ts';
import { realPathOf, statOf, withFile } from './files.ts';
import { fs, path } from './node.ts';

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

/** The open descriptor that a name such as /dev/stdout or /dev/fd/3 stands for. */
export function descriptorNamedBy(file: string): number | undefined {
  const absolute = path.resolve(file);
  const standard = ['/dev/stdin', '/dev/stdout', '/dev/stderr'].indexOf(absolute);
  const number = standard >= 0 ? standard : /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(absolute)?.[1];
  return number === undefined ? undefined : Number(number);
}

/**
 * A file that changes only at `commit`, and then all at once. Its folder must exist. A device or a pipe, such as
 * /dev/stdout, is written directly.
 */
export class PendingFile {
  private readonly file: string;
  private readonly target: string;
  private readonly temporary: string | undefined;
  /** Set when the name stands for a descriptor that is already open, and is not ours to close. */
  private readonly inherited: number | undefined;
  private descriptor: number | undefined;

  constructor(file: string) {
    const existing = statOf(file);
    if (existing === undefined && (file.endsWith('/') || file.endsWith(path.sep)))
      throw fileError('io-write', 'cannot write it: this names a folder, and not a file', file);
    // Opening it afresh would empty a file that `>>` adds to, and cannot be done for a socket.
    this.inherited = existing?.isFile() || existing?.isSocket() ? descriptorNamedBy(file) : undefined;
    const isDirect = this.inherited !== undefined || (existing !== undefined && !existing.isFile());
    this.file = file;
    this.target = isDirect ? file : realPathOf(file);
    this.temporary = isDirect
      ? undefined
      : path.join(path.dirname(this.target), `.millrace-${process.pid}-${Date.now()}.tmp`);
    this.descriptor =
      this.inherited ??
      withFile('write', file, () => fs.openSync(this.temporary ?? file, isDirect ? 'w' : 'wx', existing?.mode));
  }

  write(bytes: Uint8Array): void {
    withFile('write', this.file, () => writeFully(this.descriptor as number, bytes));
  }

  commit(): void {
    withFile('write', this.file, () => {
      this.close();
      if (this.temporary !== undefined) fs.renameSync(this.temporary, this.target);
    });
  }

  discard(): void {
    if (this.temporary !== undefined) fs.rmSync(this.temporary, { force: true });
    this.close();
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined && descriptor !== this.inherited) fs.closeSync(descriptor);
  }
}

export function writeFileSafely(file: string, bytes: Uint8Array): void {
  const pending = new PendingFile(file);
  try {
    pending.write(bytes);
    pending.commit();
  } catch (error) {
    pending.discard();
    throw error;
  }
}

export function makeFolder(folder: string): void {
  withFile('write', folder, () => fs.mkdirSync(folder, { recursive: true }));
}

export function removeIfEmpty(folder: string): boolean {
  try {
    fs.rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
