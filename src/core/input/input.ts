import { Byte } from '../bytes.ts';
import { inputWindow, Layout } from '../kernel/kernel.ts';
import { encodeIntoWindow } from '../kernel/strings.ts';
import { buffers } from '../platform.ts';
import { findByte } from '../search.ts';
import { encodeUtf8Into, MAX_BYTES_PER_UNIT } from '../utf8.ts';
import { findMark, Utf16Detector } from './sniff.ts';
import { explainInvalidUtf8, resolveEncoding, Transcoder } from './transcoder.ts';
import { findInvalidUtf8 } from './validate.ts';

const nativeIndexOf = buffers?.Buffer.prototype.indexOf;

const NO_BYTES = new Uint8Array(0);
const BYTE_ORDER_MARK = 0xfeff;

/** Why the input cannot be read beyond `at`. */
interface EncodingFault {
  /** Undefined when it is the whole file's fault. */
  at?: number;
  message: string;
  hint: string;
}

/** Turns a file's chunks, however it was saved, into what scanners read: whole lines of valid UTF-8 ending in LF. */
export class Input {
  bytes: Uint8Array = NO_BYTES;
  length = 0;
  /** bytes[0, ready) can be scanned. The rest is a line that has not ended yet. */
  ready = 0;
  /** Once this is set, nothing more may be appended. */
  fault: EncodingFault | undefined = undefined;

  private ownBytes: Uint8Array = NO_BYTES;
  private declaredEncoding: string | undefined = undefined;
  private returnEndsLine = false;
  /** The first bytes, while they are too few to tell the encoding. Undefined once it is known. */
  private head: Uint8Array | undefined = NO_BYTES;
  private transcoder: Transcoder | undefined = undefined;
  private readonly utf16 = new Utf16Detector();
  private heldReturn = false;

  start(encoding: string | undefined, returnEndsLine: boolean): void {
    this.bytes = this.ownBytes;
    this.length = this.ready = 0;
    this.fault = this.transcoder = undefined;
    this.declaredEncoding = encoding === undefined ? undefined : resolveEncoding(encoding);
    this.returnEndsLine = returnEndsLine;
    this.head = NO_BYTES;
    this.heldReturn = false;
  }

  /** Decodes straight into the kernel's window, which the caller has leased until the document is done. */
  useWindow(): void {
    this.bytes = inputWindow;
  }

  /** Takes a whole document. */
  appendString(text: string): void {
    const body = text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text;
    const length = this.bytes === inputWindow ? encodeIntoWindow(body) : undefined;
    if (length === undefined) this.writeString(body);
    else this.length = length;
    this.normalizeLineEnds(0, true);
    this.ready = this.length;
  }

  append(chunk: Uint8Array, last: boolean): void {
    const body = this.head === undefined ? chunk : this.readHead(this.head, chunk, last);
    if (body === undefined || this.refusesUtf16(body, last)) return;
    const from = this.length;
    this.reserve(body.length + 1);
    if (this.heldReturn) this.bytes[this.length++] = Byte.Return;
    if (this.transcoder === undefined) {
      this.bytes.set(body, this.length);
      this.length += body.length;
    } else {
      this.writeString(this.transcoder.decode(body, last));
    }
    this.normalizeLineEnds(from, last);
    this.advanceReady(from, last);
  }

  /** Forgets the first `count` bytes. */
  discard(count: number): void {
    if (count > 0) this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
    this.ready -= count;
  }

  /** Settles the encoding if it can, and then returns the bytes after any byte order mark. */
  private readHead(earlier: Uint8Array, chunk: Uint8Array, last: boolean): Uint8Array | undefined {
    let head = chunk;
    if (earlier.length > 0) {
      head = new Uint8Array(earlier.length + chunk.length);
      head.set(earlier);
      head.set(chunk, earlier.length);
    }
    const mark = findMark(head, last);
    this.head = mark === undefined ? new Uint8Array(head) : undefined;
    if (mark === undefined) return undefined;
    const encoding = mark.encoding ?? this.declaredEncoding;
    if (encoding?.startsWith('utf-32')) {
      this.fault = { message: 'the file is UTF-32, which millrace does not read', hint: 'save it as UTF-8' };
      return undefined;
    }
    this.utf16.start(encoding === undefined);
    if (encoding !== undefined && encoding !== 'utf-8') this.transcoder = new Transcoder(encoding);
    return mark.bytes.length === 0 ? head : head.subarray(mark.bytes.length);
  }

  private refusesUtf16(chunk: Uint8Array, last: boolean): boolean {
    const encoding = this.utf16.examine(chunk, last);
    if (encoding === undefined) return false;
    const hint = `save it as UTF-8, or pass --encoding ${encoding}`;
    this.fault = { message: 'the file is not UTF-8: it looks like UTF-16 with no byte order mark', hint };
    return true;
  }

  private writeString(text: string): void {
    this.reserve(text.length * MAX_BYTES_PER_UNIT);
    this.length = encodeUtf8Into(text, this.bytes, this.length);
  }

  /** Closes up each CRLF from `from` on. A CR that ends a chunk waits for the next, which may begin with its LF. */
  private normalizeLineEnds(from: number, last: boolean): void {
    const { bytes, length } = this;
    this.heldReturn = false;
    let kept = this.findReturn(from);
    for (let at = kept; at < length; at++) {
      const byte = bytes[at];
      if (byte !== Byte.Return) bytes[kept++] = byte;
      else if (at + 1 === length && !last) this.heldReturn = true;
      else if (at + 1 === length || bytes[at + 1] !== Byte.Newline)
        bytes[kept++] = this.returnEndsLine ? Byte.Newline : byte;
    }
    this.length = kept;
  }

  private findReturn(from: number): number {
    const { bytes, length } = this;
    if (bytes === inputWindow || nativeIndexOf === undefined) return findByte(bytes, from, length, Byte.Return);
    // As a JavaScript loop, this search took a tenth of the time of a 100 MB pipe.
    const found = nativeIndexOf.call(bytes.subarray(from, length), Byte.Return);
    return found < 0 ? length : from + found;
  }

  private advanceReady(from: number, last: boolean): void {
    const { bytes, length, transcoder } = this;
    if (transcoder?.fault !== undefined) {
      this.fault = { at: length, ...transcoder.fault };
      return;
    }
    let end = length;
    if (!last) {
      while (end > from && bytes[end - 1] !== Byte.Newline) end--;
      if (end === from) return;
    }
    const invalid = transcoder === undefined ? findInvalidUtf8(bytes, this.ready, end) : end;
    if (invalid === end) {
      this.ready = end;
    } else {
      const message = `the byte 0x${bytes[invalid].toString(16).toUpperCase()} is not valid UTF-8 here`;
      this.fault = { at: invalid, message, hint: explainInvalidUtf8(bytes, invalid, length) };
    }
  }

  private reserve(count: number): void {
    const size = this.length + count + Layout.Slack;
    if (size <= this.bytes.length) return;
    this.ownBytes = new Uint8Array(size * 2);
    this.ownBytes.set(this.bytes.subarray(0, this.length));
    this.bytes = this.ownBytes;
  }
}
