// Reading a project's files, with faults reported as diagnostics.
import { CompileError, createDiagnostic, type Diagnostic } from '../core/diagnostic.ts';
import { decodeText } from '../core/input/decode-text.ts';
import { findInvalidUtf8 } from '../core/input/validate.ts';
import { decodeUtf8 } from '../core/utf8.ts';
import { fs, path } from './node.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'not permitted',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file is in the way',
  ENOTEMPTY: 'a folder is in the way',
  ELOOP: 'a loop of symbolic links',
  ENOSPC: 'no space left on the disk',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large',
  EROFS: 'the file system is read-only',
  EMFILE: 'too many open files',
  ENAMETOOLONG: 'the name is too long',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Whether the system refused, as opposed to Node, whose own codes start with ERR_. */
export function isSystemError(error: unknown): boolean {
  return /^(E(?!RR_)|UNKNOWN$)/.test(String(errorCode(error)));
}

/** The diagnostics for a failure to read, write or remove a file. Anything but a system error is a bug, and is rethrown. */
export function ioDiagnostics(error: unknown, action: 'read' | 'write' | 'remove', file: string): Diagnostic[] {
  if (error instanceof CompileError) return error.diagnostics;
  const code = errorCode(error);
  if (typeof code !== 'string') throw error;
  const reason = REASONS[code] ?? (error as Error).message;
  const hint = code === 'ENOENT' && file.includes('\ufffd') ? 'its name is not valid UTF-8; rename it' : undefined;
  return [createDiagnostic('error', `io-${action}`, `cannot ${action} it: ${reason} (${code})`, file, undefined, hint)];
}

/** Runs `work`, and turns a system error into a CompileError about `file`. */
export function withFile<Result>(action: 'read' | 'write' | 'remove', file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new CompileError(ioDiagnostics(error, action, file));
  }
}

export function readBytes(file: string): Uint8Array {
  return withFile('read', file, () => fs.readFileSync(file));
}

/**
 * The encoding of one of several files for which the user gave one `encoding`. Text in a legacy encoding is hardly
 * ever valid UTF-8 with bytes over 127, so such a file is UTF-8.
 */
export function encodingOf(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  if (encoding === undefined || process.getBuiltinModule('node:buffer').isAscii(bytes)) return encoding;
  return findInvalidUtf8(bytes, 0, bytes.length) === bytes.length ? 'utf-8' : encoding;
}

/** As `decodeText`, in the encoding that `encodingOf` finds. */
export function decodeFile(bytes: Uint8Array, file: string | undefined, encoding: string | undefined): string {
  return decodeText(bytes, file, encodingOf(bytes, encoding));
}

/** Reads a configuration, template or layout file, in any encoding and with any line ends that a document may have. */
export function readText(file: string, encoding?: string): string {
  return decodeFile(readBytes(file), file, encoding);
}

/** As `readText`, for a stylesheet or an include that goes into a page as it is: UTF-8 keeps its line ends. */
export function readInserted(file: string, encoding: string | undefined): string {
  const bytes = readBytes(file);
  const text = decodeFile(bytes, file, encoding);
  const asSaved = decodeUtf8(bytes).replace(/^\ufeff/, '');
  return asSaved.replaceAll('\r\n', '\n') === text ? asSaved : text;
}

/** The only units that JavaScript's own order puts elsewhere. */
const SURROGATE = /[\ud800-\udfff]/;

/** Orders strings by their UTF-8 bytes, which is the order of their code points. */
export function compareBytes(a: string, b: string): number {
  if (!SURROGATE.test(a) && !SURROGATE.test(b)) return a < b ? -1 : Number(a > b);
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return (a.codePointAt(i) ?? 0) - (b.codePointAt(i) ?? 0);
  }
  return a.length - b.length;
}

/** A folder's entries, in byte order of their names. */
export function listFolder(folder: string): import('node:fs').Dirent[] {
  const entries = withFile('read', folder, () => fs.readdirSync(folder, { withFileTypes: true }));
  return entries.sort((a, b) => compareBytes(a.name, b.name));
}

/** The names of the files in a folder, in that order. A link that leads nowhere counts, so that reading reports it. */
export function listFileNames(folder: string): string[] {
  return listFolder(folder)
    .filter((entry) =>
      entry.isSymbolicLink() ? (statOf(folder + path.sep + entry.name)?.isFile() ?? true) : entry.isFile(),
    )
    .map(({ name }) => name);
}

/** What is at a path, after symbolic links, or undefined if nothing can be reached there. */
export function statOf(file: string): import('node:fs').Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** As `statOf`, but a symbolic link is not followed. */
export function statOfName(file: string): import('node:fs').Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Equal for every name and descriptor of one plain file. Windows' file numbers do not fit in a double. */
export function identityOf(file: string | number): string | undefined {
  try {
    const stats = typeof file === 'number' ? fs.fstatSync(file, { bigint: true }) : fs.statSync(file, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The absolute path with symbolic links resolved, as far as it exists. */
export function realPathOf(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const absolute = path.resolve(file);
    const parent = path.dirname(absolute);
    return parent === absolute ? absolute : path.join(realPathOf(parent), path.basename(absolute));
  }
}

/** As `realPathOf`, but for a symbolic link it is where the link itself lies. */
export function realPathOfName(file: string): string {
  return path.join(realPathOf(path.dirname(file)), path.basename(file));
}

/** Whether `inner` is `outer` or lies in it. Both are absolute; pass real paths to see through symbolic links. */
export function isWithin(inner: string, outer: string): boolean {
  return inner === outer || inner.startsWith(outer.endsWith(path.sep) ? outer : outer + path.sep);
}
