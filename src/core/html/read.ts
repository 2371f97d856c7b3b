// Reads finished pages with the engine, so that titles, contents, links and digests work alike for every dialect and
// template. A page passes through a window, so the engine's memory does not grow with it.
import type * as HtmlExports from '../../engine/html/main.ts';
import source from '../../engine/html/main.ts?engine';
import { fileError } from '../diagnostic.ts';
import type { Engine, Listener } from '../engine/engine.ts';
import { dropSpentEngines, engineFor } from '../engine/load.ts';
import { encodeUtf8 } from '../utf8.ts';

type HtmlEngine = Engine<typeof HtmlExports>;

const WINDOW_SIZE = 1 << 20;
/** A window that holds only part of one tag, comment or script is made this many times as large. */
const WINDOW_GROWTH = 8;
const LONGEST_SIGN = 255;
/** Positions are 32-bit integers. */
const LARGEST_PAGE = 2 ** 31 - 1;

function tooLarge(): Error {
  const message = 'a page of over 2 GiB, or with a tag, comment or script of over 1 GiB, cannot be read';
  return fileError('limit-memory', message, undefined, undefined, 'split it');
}

/** The module asks the host nothing. */
const LISTENER: Pick<Listener, 'stopped'> = {
  stopped: (isOutOfMemory, cause) =>
    isOutOfMemory ? tooLarge() : fileError('internal', `millrace met a fault of its own in a page (${cause.message})`),
};

function fill(engine: HtmlEngine, bytes: Uint8Array): void {
  engine.put(engine.exports.reserveInput(Math.max(bytes.length, WINDOW_SIZE)), 0, bytes);
}

function readWindows(engine: HtmlEngine, html: Uint8Array, wanted: number, windowSize: number): Int32Array[] {
  const { exports } = engine;
  const parts: Int32Array[] = [];
  for (let at = 0, size = windowSize; ; ) {
    const last = at + size >= html.length;
    const window = at === 0 && last ? html : html.subarray(at, at + size);
    fill(engine, window);
    const done = exports.scan(window.length, at, last, wanted);
    parts.push(engine.copyInts(exports.records(), exports.recordsLength()));
    if (last) return parts;
    at += done;
    size = done === 0 ? size * WINDOW_GROWTH : windowSize;
  }
}

function join(parts: Int32Array[]): Int32Array {
  const all = new Int32Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/** `wanted` is a sum of `Want`s. The records, which engine/html/kinds.ts describes, are the caller's to keep. */
export function readHtml(html: Uint8Array, wanted: number, windowSize: number = WINDOW_SIZE): Int32Array {
  if (html.length > LARGEST_PAGE) throw tooLarge();
  const engine = engineFor<typeof HtmlExports>(source);
  const parts = engine.run(LISTENER as Listener, () => readWindows(engine, html, wanted, windowSize));
  if (parts.length === 1) return parts[0];
  dropSpentEngines();
  return join(parts);
}

/** Makes a test for whether bytes hold any of some short texts, in one call where `Buffer.includes` needs one for each. */
export function finderOf(signs: string[]): (bytes: Uint8Array) => boolean {
  const packed = Uint8Array.from(signs.map(encodeUtf8).flatMap((sign) => [sign.length, ...sign]));
  const step = WINDOW_SIZE - packed.length - LONGEST_SIGN;
  return (bytes) => {
    const engine = engineFor<typeof HtmlExports>(source);
    const input = engine.exports.reserveInput(WINDOW_SIZE);
    let at = 0;
    do {
      const window = bytes.subarray(at, at + step + LONGEST_SIGN);
      engine.put(input, 0, window);
      engine.put(input, window.length, packed);
      if (engine.exports.holdsAny(window.length, window.length + packed.length)) return true;
      at += step;
    } while (at < bytes.length);
    return false;
  };
}

/** For up to a window of bytes. */
export function xxh64(bytes: Uint8Array, seed: bigint): bigint {
  const engine = engineFor<typeof HtmlExports>(source);
  fill(engine, bytes);
  return BigInt.asUintN(64, engine.exports.hash(bytes.length, seed));
}
