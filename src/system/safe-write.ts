// Writing a file so that it is the old one or the new one at every moment, and keeps its mode and owner.

import type { Stats } from 'node:fs';
import { fileError } from '../core/diagnostic.ts';
import { errorCode, realPathOf, statOf, withFile } from './files.ts';
import { fs, path } from './node.ts';

export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; ) at += fs.writeSync(descriptor, bytes, at, bytes.length - at);
}

/** What Windows answers while a virus scanner, an indexer or a server has the file open. */
const BUSY = new Set(['EPERM', 'EBUSY', 'EACCES']);
const RENAME_PAUSES_MS = [5, 10, 20, 40, 80, 160, 320];

/** Renames a file over another. On Windows it waits, for less than a second, for other programs to let go. */
export function replaceFile(from: string, to: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      const mayPass = process.platform === 'win32' && BUSY.has(errorCode(error) ?? '') && !statOf(to)?.isDirectory();
      if (!mayPass || attempt === RENAME_PAUSES_MS.length) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSES_MS[attempt]);
    }
  }
}

/** As `replaceFile`, and `to` may be on another file system, such as one mounted inside an output folder. */
export function moveFile(from: string, to: string): void {
  try {
    replaceFile(from, to);
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
    const beside = `${to}.${process.pid}.tmp`;
    try {
      fs.copyFileSync(from, beside);
      replaceFile(beside, to);
    } finally {
      fs.rmSync(beside, { force: true });
    }
  }
}

export type Access = Pick<Stats, 'mode' | 'uid' | 'gid'>;

function succeeds(call: () => void): boolean {
  try {
    call();
    return true;
  } catch {
    return false;
  }
}

/** Gives a new file the mode and owner of the one that it will replace, and returns whether the system let it. */
export function copyAccess(file: string, { mode, uid, gid }: Access): boolean {
  // Only root can give a file away, but anybody may choose among their own groups.
  const isOwned = succeeds(() => fs.chownSync(file, uid, gid));
  if (!isOwned) succeeds(() => fs.chownSync(file, -1, gid));
  // Some file systems have no modes. New content never inherits the right to run as its owner.
  succeeds(() => fs.chmodSync(file, mode & 0o777));
  return isOwned;
}

/** Opens a file for `work`, and closes it whatever happens. */
export function withOpenFile<Result>(
  file: string,
  flags: string,
  work: (descriptor: number) => Result,
  mode?: number,
): Result {
  const descriptor = fs.openSync(file, flags, mode);
  try {
    return work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Pours one file into another, which stays the same file. */
function pour(from: string, to: string): void {
  const buffer = new Uint8Array(1 << 20);
  withOpenFile(from, 'r', (source) =>
    withOpenFile(to, 'w', (target) => {
      for (let count = fs.readSync(source, buffer); count > 0; count = fs.readSync(source, buffer))
        writeFully(target, buffer.subarray(0, count));
    }),
  );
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
  private readonly existing: Stats | undefined;
  private descriptor: number | undefined;

  constructor(file: string) {
    const existing = statOf(file);
    if (existing === undefined && (file.endsWith('/') || file.endsWith(path.sep)))
      throw fileError('io-write', 'cannot write it: this names a folder, and not a file', file);
    // Opening it afresh would empty a file that `>>` adds to, and cannot be done for a socket.
    this.inherited = existing?.isFile() || existing?.isSocket() ? descriptorNamedBy(file) : undefined;
    const isDirect = this.inherited !== undefined || (existing !== undefined && !existing.isFile());
    this.file = file;
    this.existing = existing;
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
      if (this.temporary !== undefined) this.takePlace(this.temporary);
    });
  }

  private takePlace(temporary: string): void {
    const { existing, target } = this;
    const keepsOwner = existing === undefined || copyAccess(temporary, existing);
    if (keepsOwner || !succeeds(() => fs.accessSync(target, fs.constants.W_OK))) {
      replaceFile(temporary, target);
    } else {
      // Somebody else's file stays theirs only if it is written in place.
      pour(temporary, target);
      fs.unlinkSync(temporary);
    }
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

/** Makes all of these files, none of which may exist, or leaves nothing behind: no file, and no new folder. */
export function createAllOrNone(files: [file: string, content: string][]): void {
  const undo: (() => void)[] = [];
  const makeFolders = (folder: string): void => {
    if (statOf(folder) !== undefined || path.dirname(folder) === folder) return;
    makeFolders(path.dirname(folder));
    withFile('write', folder, () => fs.mkdirSync(folder));
    undo.push(() => fs.rmdirSync(folder));
  };
  try {
    for (const [file, content] of files) {
      makeFolders(path.dirname(file));
      const fill = (descriptor: number): void => {
        undo.push(() => fs.unlinkSync(file));
        writeFully(descriptor, Buffer.from(content));
      };
      withFile('write', file, () => withOpenFile(file, 'wx', fill));
    }
  } catch (error) {
    for (const step of undo.reverse()) succeeds(step);
    throw error;
  }
}
