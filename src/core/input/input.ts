// Turns a document's chunks, however it was saved, into what scanners read: whole lines of valid UTF-8 ending in LF.
import { Byte } from '../../engine/bytes.ts';
import { encodeUtf8, MAX_BYTES_PER_UNIT } from '../utf8.ts';
import { findMark, Utf16Detector } from './sniff.ts';
import { type InputStore, PlainStore } from './store.ts';
import { explainInvalidUtf8, resolveEncoding, Transcoder } from './transcoder.ts';
import { findInvalidUtf8 } from './validate.ts';

const NO_BYTES = new Uint8Array(0);
const BYTE_ORDER_MARK = 0xfeff;

/** Why the input cannot be read beyond `at`. */
interface EncodingFault {
  /** Undefined when it is the whole file's fault. */
  at?: number;
  message: string;
  hint: string;
}

export class Input {
  length = 0;
  /** bytes[0, ready) can be scanned. The rest is a line that has not ended yet. */
  ready = 0;
  /** Once this is set, nothing more may be appended. */
  fault: EncodingFault | undefined = undefined;

  private readonly store: InputStore;
  private declaredEncoding: string | undefined = undefined;
  private returnEndsLine = false;
  /** The first bytes, while they are too few to tell the encoding. Undefined once it is known. */
  private head: Uint8Array | undefined = NO_BYTES;
  private transcoder: Transcoder | undefined = undefined;
  private readonly utf16 = new Utf16Detector();
  private heldReturn = false;
  /** The first half of a surrogate pair that ended a chunk of text. */
  private heldUnit = '';
  /** Text needs no validation. */
  private hasBytes = false;

  constructor(store: InputStore = new PlainStore()) {
    this.store = store;
  }

  /** Read it again after any other call, and after any call of the engine. */
  get bytes(): Uint8Array {
    return this.store.bytes;
  }

  start(encoding: string | undefined, returnEndsLine: boolean): void {
    this.length = this.ready = 0;
    this.fault = this.transcoder = undefined;
    this.declaredEncoding = encoding === undefined ? undefined : resolveEncoding(encoding);
    this.returnEndsLine = returnEndsLine;
    this.head = NO_BYTES;
    this.heldReturn = this.hasBytes = false;
    this.heldUnit = '';
  }

  /** Takes text, to which no encoding applies. */
  appendString(chunk: string, last = true): void {
    let text = this.heldUnit + chunk;
    const isCut = !last && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.heldUnit = isCut ? text.slice(-1) : '';
    if (isCut) text = text.slice(0, -1);
    if (this.head !== undefined) {
      if (text === '' && !last) return;
      if (this.head.length > 0) {
        this.appendBytes(encodeUtf8(text), last);
        return;
      }
      this.begin(undefined, false);
      if (text.charCodeAt(0) === BYTE_ORDER_MARK) text = text.slice(1);
    }
    const from = this.beginChunk(text.length * MAX_BYTES_PER_UNIT);
    this.length = this.store.writeText(text, this.length);
    this.endChunk(from, last);
  }

  append(chunk: Uint8Array, last: boolean): void {
    if (this.heldUnit !== '' && (chunk.length > 0 || last)) {
      this.heldUnit = '';
      this.appendString('\ufffd', false);
    }
    this.appendBytes(chunk, last);
  }

  private appendBytes(chunk: Uint8Array, last: boolean): void {
    const body = this.head === undefined ? chunk : this.readHead(this.head, chunk, last);
    if (body === undefined || this.refusesUtf16(body, last)) return;
    this.hasBytes = true;
    const text = this.transcoder?.decode(body, last);
    const from = this.beginChunk(text === undefined ? body.length : text.length * MAX_BYTES_PER_UNIT);
    if (text === undefined) this.bytes.set(body, this.length);
    this.length = text === undefined ? this.length + body.length : this.store.writeText(text, this.length);
    this.endChunk(from, last);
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
    this.begin(mark.encoding, true);
    return mark.bytes.length === 0 ? head : head.subarray(mark.bytes.length);
  }

  private begin(marked: string | undefined, mayBeUtf16: boolean): void {
    const encoding = marked ?? this.declaredEncoding;
    this.head = undefined;
    this.utf16.start(mayBeUtf16 && encoding === undefined);
    if (encoding !== undefined && encoding !== 'utf-8') this.transcoder = new Transcoder(encoding);
  }

  private refusesUtf16(chunk: Uint8Array, last: boolean): boolean {
    const encoding = this.utf16.examine(chunk, last);
    if (encoding === undefined) return false;
    const hint = `save it as UTF-8, or pass --encoding ${encoding}`;
    this.fault = { message: 'the file is not UTF-8: it looks like UTF-16 with no byte order mark', hint };
    return true;
  }

  /** Makes room for a chunk of at most `size` bytes, and returns where it starts. */
  private beginChunk(size: number): number {
    const from = this.length;
    this.store.reserve(from, size + 1);
    if (this.heldReturn) this.bytes[this.length++] = Byte.Return;
    return from;
  }

  /** A CR that ends a chunk waits for the next, which may begin with its LF. */
  private endChunk(from: number, last: boolean): void {
    this.heldReturn = !last && this.length > from && this.bytes[this.length - 1] === Byte.Return;
    this.length = this.store.closeUpLineEnds(from, this.length - Number(this.heldReturn), this.returnEndsLine);
    this.advanceReady(from, last);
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
    const invalid = this.hasBytes && transcoder === undefined ? findInvalidUtf8(bytes, this.ready, end) : end;
    if (invalid === end) {
      this.ready = end;
    } else {
      const message = `the byte 0x${bytes[invalid].toString(16).toUpperCase()} is not valid UTF-8 here`;
      this.fault = { at: invalid, message, hint: explainInvalidUtf8(bytes, invalid, length) };
    }
  }
}
