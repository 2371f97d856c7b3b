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

function isNotReady(error: unknown): boolean {
  return errorCode(error) === 'EAGAIN' || errorCode(error) === 'EINTR';
}

/** Repeats a call while a descriptor that somebody left non-blocking is not ready. */
function whenReady(call: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
    try {
      return call();
    } catch (error) {
      if (!isNotReady(error)) throw error;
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

/** As `readSome`, but the event loop stays free while it waits, so that signals arrive. */
export async function readSomeYielding(descriptor: number, buffer: Uint8Array): Promise<number> {
  for (let pause = 1; ; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
    const [error, count] = await new Promise<[unknown, number]>((resolve) =>
      fs.read(descriptor, buffer, 0, buffer.length, null, (failure, length) => resolve([failure, length])),
    );
    if (!error) return count;
    if (errorCode(error) === 'EOF') return 0;
    if (!isNotReady(error)) throw error;
    await new Promise((resolve) => setTimeout(resolve, pause));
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

/** Control characters but the tab, Unicode's line and paragraph separators, and what reorders the text around it. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu;

/** Users' text for one line of a log: it cannot start another, or drive the terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === '\n' ? '\\n' : '\ufffd'));
}

/** As `printable`, for a path that starts its line, where a CI runner would take `::` for a command. */
export function printablePath(file: string): string {
  return printable(/^\s*::/.test(file) ? `./${file}` : file);
}

/** Text whose line feeds are ours, or a program's. */
export function printableLines(text: string, separator: string = '\n'): string {
  return text.split(/\r?\n/).map(printable).join(separator);
}

/** The same JSON, with escapes for the unprintable characters that `JSON.stringify` leaves in strings. */
export function printableJson(json: string): string {
  return json.replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
