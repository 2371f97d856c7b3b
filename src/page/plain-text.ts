// The words of a fragment without its markup, with an empty line between blocks.
import { readHtml } from '../core/html/read.ts';
import { decodeText } from '../core/html/text.ts';
import { decodeUtf8 } from '../core/utf8.ts';
import { Field, Found, Want } from '../engine/html/kinds.ts';

const BLOCK =
  /^\/?(p|h[1-6]|div|li|[uod]l|d[td]|pre|blockquote|table|tr|hr|section|article|aside|nav|header|footer|main|figure|figcaption|caption|details|summary|label|center|address)$/;
const WORDLESS = /^(script|style|title|svg|template)$/;
/** The mark of a footnote, and its way back. */
const NOTE_MARK = /^<\w+ [^>]*(class="footnote-ref"|data-footnote-backref)/;
const ALT = /\salt=(?:"([^"]*)"|'([^']*)')/;

export function plainTextOf(html: Uint8Array): string {
  const records = readHtml(html, Want.Tags);
  const blocks: string[] = [];
  let block = '';
  let textFrom = 0;
  let isVerbatim = false;
  /** The closing tag up to which there are no words. */
  let skipsTo: string | undefined;
  const endBlock = (): void => {
    const text = isVerbatim ? block.replace(/^\n+/, '').trimEnd() : block.trim();
    if (text !== '') blocks.push(text);
    block = '';
  };
  for (let at = 0; at < records.length; at += Field.Size) {
    const [from, to] = [records[at + Field.From], records[at + Field.To]];
    if (skipsTo === undefined) block += decodeText(decodeUtf8(html, textFrom, from));
    textFrom = to;
    if (records[at] !== Found.Tag) continue;
    const name = decodeUtf8(html, from + 1, records[at + Field.Extra]).toLowerCase();
    if (skipsTo !== undefined) {
      if (name === skipsTo) skipsTo = undefined;
    } else if (
      WORDLESS.test(name) ||
      ((name === 'sup' || name === 'a') && NOTE_MARK.test(decodeUtf8(html, from, to)))
    ) {
      if (html[to - 2] !== 0x2f) skipsTo = `/${name}`;
    } else if (BLOCK.test(name)) {
      endBlock();
      if (name.endsWith('pre')) isVerbatim = name === 'pre';
    } else if (name === 'br' || name === '/td' || name === '/th') {
      block += name === 'br' ? '\n' : '\t';
      if (html[textFrom] === 0x0a) textFrom++;
    } else if (name === 'img') {
      const alt = ALT.exec(decodeUtf8(html, from, to));
      block += decodeText(alt?.[1] ?? alt?.[2] ?? '');
    }
  }
  if (skipsTo === undefined) block += decodeText(decodeUtf8(html, textFrom));
  endBlock();
  return blocks.join('\n\n');
}
