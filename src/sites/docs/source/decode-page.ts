// A page's text. Other tools show a page that has a byte which is not UTF-8, so here that is a warning too.
import { CompileError, type Diagnostic } from '../../../core/diagnostic.ts';
import { Byte } from '../../../engine/bytes.ts';
import { decodeFile } from '../../../system/files.ts';

const BOM_START = 0xef;

export const isUtf8: (bytes: Uint8Array) => boolean = process.getBuiltinModule('node:buffer').isUtf8;

/** To Markdown, a lone carriage return ends a line too. */
export function decodeLines(bytes: Uint8Array, file: string, encoding: string | undefined): string {
  return decodeFile(bytes, file, encoding).replaceAll('\r', '\n');
}

export function decodePage(
  bytes: Uint8Array,
  file: string,
  encoding: string | undefined,
  warnings: Diagnostic[],
): string {
  const source = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isClean = source[0] !== BOM_START && !source.includes(Byte.Return) && !source.includes(0) && isUtf8(source);
  if (isClean) return source.toString();
  try {
    return decodeLines(bytes, file, encoding);
  } catch (error) {
    if (!(error instanceof CompileError) || encoding !== undefined || bytes.includes(0)) throw error;
    const asUtf8 = source.toString();
    const isMostlyUtf8 = /[^\p{ASCII}\ufffd]/u.test(asUtf8);
    const [fault] = error.diagnostics;
    const result = isMostlyUtf8 ? 'such bytes are shown as \ufffd' : 'the page was read as windows-1252';
    warnings.push({ ...fault, severity: 'warning', message: `${fault.message}, so ${result}` });
    return isMostlyUtf8 ? decodeLines(Buffer.from(asUtf8), file, undefined) : decodeLines(bytes, file, 'windows-1252');
  }
}
