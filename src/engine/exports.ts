// What every dialect's module exports, beside its own `createScanner`. The driver calls these with that scanner.
import { Byte } from './bytes.ts';
import type { Bytes } from './memory.ts';
import { NOT_HELD } from './output.ts';
import { SharedFault } from './protocol.ts';
import { reply } from './requests.ts';
import type { Scanner } from './scanner.ts';
import { countByte, findByte, findLineEnd } from './search.ts';

export { closeUpLineEnds } from './line-ends.ts';

export function start(
  scanner: Scanner,
  settings: i32,
  safe: boolean,
  wantsMeta: boolean,
  nesting: i32,
  marks: i32,
): void {
  const { doc } = scanner;
  doc.settings = settings;
  doc.safe = safe;
  doc.wantsMeta = wantsMeta;
  doc.nestingLimit = nesting;
  doc.markKinds = marks;
  doc.warningCount = doc.released = doc.out.length = 0;
  doc.out.holdFrom = NOT_HELD;
  doc.lines.reset();
  scanner.start();
}

/** The input's buffer, with its first `length` bytes kept and room for `count` more. */
export function reserveInput(scanner: Scanner, length: i32, count: i32): Bytes {
  const { input } = scanner.doc;
  input.length = length;
  input.reserve(count);
  return input.bytes;
}

export function inputCapacity(scanner: Scanner): i32 {
  return scanner.doc.input.capacity;
}

/**
 * In most languages a lone carriage return is text. A file that has several and no line feed was saved with
 * classic Mac line ends, and a comment at its top would swallow all of it in silence.
 */
function warnOfReturnLineEnds(scanner: Scanner, src: Bytes, end: i32): void {
  const { doc } = scanner;
  if (end === 0 || findLineEnd(src, 0, end) < end || doc.lineAt(0) > 1) return;
  if (countByte(src, 0, end, Byte.Return) < (src[end - 1] === Byte.Return ? 2 : 3)) return;
  doc.warn(SharedFault.ReturnLineEnds, findByte(src, 0, end, Byte.Return));
}

function dropReleased(scanner: Scanner): void {
  const { out, released } = scanner.doc;
  out.remove(0, released);
  scanner.doc.released = 0;
  if (out.holdFrom === NOT_HELD) return;
  out.holdFrom = 0;
  scanner.outputMoved(released);
}

/** Scans the first `end` bytes of the input, and returns how many of them the scanner is done with. */
export function scan(scanner: Scanner, end: i32, last: boolean): i32 {
  const { doc } = scanner;
  if (doc.released > 0) dropReleased(scanner);
  const src = doc.input.bytes;
  const following = src[end];
  src[end] = Byte.Nul;
  doc.lines.attach(src, end);
  if (last) warnOfReturnLineEnds(scanner, src, end);
  const consumed = scanner.scan(src, end, last);
  src[end] = following;
  return consumed;
}

/** Call this before the first `count` bytes leave the input. */
export function discardInput(scanner: Scanner, count: i32): void {
  scanner.doc.lines.discard(count);
}

/** Gives up the output that has settled, and returns its length. It stays at the buffer's start until the next scan. */
export function releaseOutput(scanner: Scanner, last: boolean): i32 {
  const { doc } = scanner;
  const { out } = doc;
  doc.released = last || out.holdFrom === NOT_HELD ? out.length : out.holdFrom;
  return doc.markKinds === 0 ? doc.released : doc.marks.take(out.bytes, doc.released);
}

export function outputBytes(scanner: Scanner): Bytes {
  return scanner.doc.out.bytes;
}

export function outputCapacity(scanner: Scanner): i32 {
  return scanner.doc.out.capacity;
}

/** How much output has been written and not released. */
export function heldOutput(scanner: Scanner): i32 {
  return scanner.doc.out.length - scanner.doc.released;
}

/** How many integers describe the marks of the released output. */
export function markListLength(scanner: Scanner): i32 {
  return scanner.doc.marks.list.length;
}

export function markListItem(scanner: Scanner, index: i32): i32 {
  return scanner.doc.marks.list.items[index];
}

export function markNotes(scanner: Scanner): Bytes {
  return scanner.doc.marks.notes.bytes;
}

/** Makes offsets refer to the first `end` bytes of the input, for a diagnostic outside a scan. */
export function attachLines(scanner: Scanner, end: i32): void {
  scanner.doc.lines.attach(scanner.doc.input.bytes, end);
}

export function lineAt(scanner: Scanner, at: i32): i32 {
  return scanner.doc.lines.lineAt(at);
}

export function columnAt(scanner: Scanner, at: i32): i32 {
  return scanner.doc.lines.columnAt(at);
}

/** Room for `count` bytes of an answer, or for the host's own use between two calls. */
export function reserveReply(count: i32): Bytes {
  reply.length = 0;
  reply.reserve(count);
  return reply.bytes;
}

export function setReplyLength(length: i32): void {
  reply.length = length;
}

export function setWarningCount(scanner: Scanner, count: i32): void {
  scanner.doc.warningCount = count;
}

export function explainHold(scanner: Scanner): i32 {
  return scanner.explainHold();
}
