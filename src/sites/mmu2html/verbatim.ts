import { decodeText } from '../../core/input/decode-text.ts';
import { encodeUtf8 } from '../../core/utf8.ts';
import { readBytes } from '../files.ts';

/**
 * Reads a template or an include, which goes into UTF-8 pages as it is. UTF-8 keeps every byte, its byte order mark
 * and CRLF included. Another encoding is decoded, and bytes that are not valid throw a CompileError.
 */
export function readVerbatim(file: string, encoding: string | undefined): Uint8Array {
  const bytes = readBytes(file);
  const text = decodeText(bytes, file, encoding);
  const asUtf8 = new TextDecoder().decode(bytes).replaceAll('\r\n', '\n');
  return asUtf8 === text ? bytes : encodeUtf8(text);
}
