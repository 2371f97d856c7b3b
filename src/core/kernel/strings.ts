// The quick ways into and out of strings. V8 converts text that is not ASCII a character at a time, but copies
// UTF-16 at the speed of memory, so the conversion is done in the kernel's memory. It needs Node's Buffer.
// On English with curly quotes, a string's way in and out went from 420 MB/s with TextEncoder and TextDecoder to 1,200.
import { buffers } from '../platform.ts';
import { decodeUtf8 } from '../utf8.ts';
import { inputWindow, instantiate, Layout, leaseWindows, outputWindow, returnWindows } from './kernel.ts';
import assembled from './strings.wat';

interface Converter {
  narrow(from: number, to: number, out: number): number;
  widen(from: number, to: number, out: number): number;
  /** All of the kernel's memory. */
  memory: Buffer;
}

/** Null where it cannot be had. */
let loaded: Converter | null | undefined;

function load(): Converter | null {
  const functions = buffers && instantiate<Converter>(assembled);
  loaded = buffers && functions ? { ...functions, memory: buffers.Buffer.from(inputWindow.buffer) } : null;
  return loaded;
}

/**
 * Writes `text` as UTF-8 to the input window, where it must fit, and returns its length, or undefined if there is no
 * converter. The caller has leased the windows, and has nothing in the output window.
 */
export function encodeIntoWindow(text: string): number | undefined {
  const converter = loaded === undefined ? load() : loaded;
  return converter?.narrow(Layout.Output, Layout.Output + converter.memory.write(text, Layout.Output, 'utf16le'), 0);
}

/** A document's whole output as a string. It may use the windows, so the bytes must be all that is wanted of them. */
export function decodeOutput(bytes: Uint8Array): string {
  const converter = loaded === undefined ? load() : loaded;
  const fits = bytes.length * 3 + 4 * Layout.Slack <= Layout.OutputSize;
  if (converter === null || !fits || !leaseWindows()) return decodeUtf8(bytes);
  try {
    if (bytes.buffer !== outputWindow.buffer) outputWindow.set(bytes);
    const end = Layout.Output + bytes.length;
    if (buffers?.isAscii(bytes)) return converter.memory.toString('latin1', Layout.Output, end);
    // An included file is copied byte for byte, and may not be UTF-8.
    if (!buffers?.isUtf8(bytes)) return decodeUtf8(bytes);
    const wide = (end + Layout.Slack) & ~15;
    return converter.memory.toString('utf16le', wide, converter.widen(Layout.Output, end, wide));
  } finally {
    returnWindows();
  }
}
