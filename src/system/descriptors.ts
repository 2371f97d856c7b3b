// Standard input and output, without streams. Writes block, so a slow reader gets every byte and holds us back,
// and nothing is queued when the process ends.
import { encodeUtf8 } from '../core/utf8.ts';
import { errorCode, statOf } from './files.ts';
import { fs } from './node.ts';

export const enum Descriptor {
  Input = 0,
  Output = 1,
  Error = 2,
}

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

export function writeAll(descriptor: Descriptor, content: string | Uint8Array): void {
  if (process.platform === 'win32' && isTerminal(descriptor)) {
    // A Windows console takes UTF-16, which only the stream converts to.
    (descriptor === Descriptor.Output ? process.stdout : process.stderr).write(Buffer.from(content));
    return;
  }
  const bytes = typeof content === 'string' ? encodeUtf8(content) : content;
  for (let at = 0; at < bytes.length; ) at += whenReady(() => fs.writeSync(descriptor, bytes, at));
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
