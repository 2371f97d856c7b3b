// Marks a page's abbreviations in its finished HTML, where code and math can be told from prose.
import { escapeHtml } from '../../../core/escape.ts';
import { decodeUtf8, encodeUtf8 } from '../../../core/utf8.ts';

const NOT_PROSE = String.raw`<(code|pre|script|style|textarea|abbr|svg)\b[\s\S]*?(?:</\1>|$)|<\w+ class="math[^<]*|<!--[\s\S]*?(?:-->|$)|<(?:"[^"]*"|[^<>"])*>|&#?\w+;`;

/** `meanings` has plain text. */
export function withAbbreviations(html: Uint8Array, meanings: Map<string, string>): Uint8Array {
  const titles = new Map(Array.from(meanings, ([short, long]) => [escapeHtml(short), escapeHtml(long)]));
  const names = [...titles.keys()]
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[$()*+./?[-^{-}]/g, '\\$&'));
  const pattern = new RegExp(`${NOT_PROSE}|(?<![\\p{L}\\p{N}_])(${names.join('|')})(?![\\p{L}\\p{N}_])`, 'gu');
  const marked = decodeUtf8(html).replace(pattern, (whole, _, short) =>
    titles.get(short) ? `<abbr title="${titles.get(short)}">${short}</abbr>` : whole,
  );
  return encodeUtf8(marked);
}
