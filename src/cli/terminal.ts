// Standard input and output, without streams. Writes block, so a slow reader gets every byte and holds us back,
// and nothing is queued when the process ends.
import { encodeUtf8 } from '../core/utf8.ts';
import { errorCode, statOf, withFile } from '../system/files.ts';
import { fs } from '../system/node.ts';

export const enum Descriptor {
  Input = 0,
  Output = 1,
  Error = 2,
}

/** Thrown when whoever reads standard output has gone, as `head` does. The command then ends quietly. */
export class ReaderGone extends Error {}

const MAX_PAUSE_MS = 20;

/** Repeats a call while a descriptor that somebody left non-blocking is not ready. */
function whenReady(call: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
    try {
      return call();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Returns how many bytes were read, which is 0 at the end. */
export function readSome(descriptor: number, buffer: Uint8Array): number {
  try {
    return whenReady(() => fs.readSync(descriptor, buffer, 0, buffer.length, null));
  } catch (error) {
    // This is how Windows ends a pipe.
    if (errorCode(error) === 'EOF') return 0;
    throw error;
  }
}

function writeAll(descriptor: Descriptor, content: string | Uint8Array): void {
  if (process.platform === 'win32' && isTerminal(descriptor)) {
    // A Windows console takes UTF-16, which only the stream converts to.
    (descriptor === Descriptor.Output ? process.stdout : process.stderr).write(Buffer.from(content));
    return;
  }
  const bytes = typeof content === 'string' ? encodeUtf8(content) : content;
  for (let at = 0; at < bytes.length; ) at += whenReady(() => fs.writeSync(descriptor, bytes, at));
}

export function writeOut(content: string | Uint8Array): void {
  withFile('write', '<stdout>', () => {
    try {
      writeAll(Descriptor.Output, content);
    } catch (error) {
      throw errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET' ? new ReaderGone() : error;
    }
  });
}

export function writeError(content: string | Uint8Array): void {
  try {
    writeAll(Descriptor.Error, content);
  } catch {
    // There is nowhere left to report it.
  }
}

export function isTerminal(descriptor: Descriptor): boolean {
  try {
    // Loading `tty` takes 5 ms, which pipes, files and /dev/null are spared.
    const stats = fs.fstatSync(descriptor);
    if (!stats.isCharacterDevice() || stats.rdev === statOf('/dev/null')?.rdev) return false;
    return process.getBuiltinModule('node:tty').isatty(descriptor);
  } catch {
    return false;
  }
}

const STYLES = { bold: 1, dim: 2, underline: 4, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** Colours text for a terminal, unless NO_COLOR is set. For anything else it leaves the text as it is. */
export function paintFor(descriptor: Descriptor): Paint {
  const hasColour = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(descriptor);
  return hasColour ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : (_, text) => text;
}

/** Replaces control characters but tabs and line feeds, so that text from a source cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\ufffd');
}
