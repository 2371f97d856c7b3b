// Turns the bytes of a file that is no document into a string.
import { FIRST_LINE, fileError } from '../diagnostic.ts';
import { Locator } from '../locator.ts';
import { decodeUtf8 } from '../utf8.ts';
import { Input } from './input.ts';

/**
 * Reads a configuration, template or layout file as a document would be read: any byte order mark decides the
 * encoding and is dropped, and CRLF becomes LF. Throws a CompileError for bytes that are not valid.
 */
export function decodeText(bytes: Uint8Array, file: string | undefined, encoding?: string): string {
  const input = new Input();
  input.start(encoding, false);
  input.append(bytes, true);
  if (input.fault === undefined) return decodeUtf8(input.bytes, 0, input.length);
  const locator = new Locator();
  locator.attach(input.bytes, input.length);
  const { at, message, hint } = input.fault;
  throw fileError('invalid-encoding', message, file, at === undefined ? FIRST_LINE : locator.placeAt(at), hint);
}
