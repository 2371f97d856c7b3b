// Reads finished HTML, so that titles, contents and the link check work alike for every dialect and template.
import { HtmlScanner } from './scanner.ts';

let scanner: HtmlScanner | undefined;

/** `wanted` is a sum of `Want`s. The records, which kinds.ts describes, are the caller's to keep. */
export function readHtml(html: Uint8Array, wanted: number): Int32Array {
  scanner ??= new HtmlScanner();
  scanner.scan(html, wanted);
  return scanner.records.items.slice(0, scanner.records.length);
}
