import type { Where } from '../../core/doc.ts';
import type { Locator } from '../../core/locator.ts';

/**
 * Takes the parts of a JMU document in reading order, the document itself being the first block. Ranges are good only
 * during the call, and their escapes are already read. `at` is the token's offset in the current scan.
 */
export interface JmuSink {
  openBlock(at: number): void;
  closeBlock(): void;
  openList(at: number): void;
  closeList(): void;
  key(bytes: Uint8Array, from: number, to: number): void;
  string(bytes: Uint8Array, from: number, to: number, at: Where): void;
  /** The range holds neither the sign nor the leading zeros that JSON forbids. */
  number(isNegative: boolean, bytes: Uint8Array, from: number, to: number, at: number): void;
  boolean(value: boolean, at: number): void;
}

export interface JmuSinkOptions {
  /** Makes the sink that takes a document's data, which then becomes neither JSON nor `meta`. */
  createJmuSink?: (locator: Locator) => JmuSink;
}
