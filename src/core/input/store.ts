// Where decoded input is kept: in an engine's memory for a document, and in a plain buffer for other files.
import { closeUpLineEnds } from '../../engine/line-ends.ts';
import { Output } from '../output.ts';
import { encodeUtf8Into } from '../utf8.ts';

export interface InputStore {
  /** Read it again after any other call. It has a spare byte after those that were reserved. */
  readonly bytes: Uint8Array;
  /** Keeps the first `length` bytes, and makes room for `count` more. */
  reserve(length: number, count: number): void;
  /** Returns the end of what it wrote. */
  writeText(text: string, at: number): number;
  closeUpLineEnds(from: number, to: number, returnEndsLine: boolean): number;
}

export class PlainStore implements InputStore {
  private readonly buffer = new Output();

  get bytes(): Uint8Array {
    return this.buffer.bytes;
  }

  reserve(length: number, count: number): void {
    this.buffer.length = length;
    this.buffer.reserve(count);
  }

  writeText(text: string, at: number): number {
    return encodeUtf8Into(text, this.bytes, at);
  }

  closeUpLineEnds(from: number, to: number, returnEndsLine: boolean): number {
    return closeUpLineEnds(this.bytes, from, to, returnEndsLine);
  }
}
