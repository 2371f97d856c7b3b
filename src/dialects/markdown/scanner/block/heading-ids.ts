// Heading ids as GitHub makes them: the heading's text in lower case, with a dash for each space and without
// punctuation or symbols. Nothing is trimmed or joined, so `a & b` gives `a--b`.
import { ABSENT, ByteMap } from '../../../../core/byte-map.ts';
import { Byte, isLetterOrDigit, toLowerCase } from '../../../../core/bytes.ts';
import { Literal } from '../../../../core/literal.ts';
import { Output } from '../../../../core/output.ts';
import { RawHtmlScanner } from '../inline/raw-html.ts';
import { NO_MATCH } from '../syntax.ts';

const ID_START = new Literal(' id="');

/** What each byte of text becomes in an id, or 0 for one that is dropped. Those outside ASCII are sorted out later. */
const SLUG_BYTES = new Uint8Array(256).map((_, byte) => {
  if (byte === Byte.Space) return Byte.Dash;
  const stays = isLetterOrDigit(byte) || byte === Byte.Dash || byte === Byte.Underscore || byte >= Byte.FirstNonAscii;
  return stays ? toLowerCase(byte) : 0;
});

function slugOfUnicode(text: string): string {
  return text.toLowerCase().replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}-]/gu, '');
}

export class HeadingIds {
  /** Each id on the page, and the last number that was put after it to make another. */
  private readonly used = new ByteMap();
  private readonly id = new Output();
  private readonly html = new RawHtmlScanner();

  clear(): void {
    this.used.clear();
  }

  /** Gives an id to the heading whose content is the output from `contentFrom` on. */
  insert(out: Output, contentFrom: number): void {
    const { id } = this;
    this.makeSlug(out.bytes, contentFrom, out.length);
    this.makeUnique();
    if (id.length === 0) return;
    const attributeFrom = out.length;
    out.literal(ID_START);
    out.copy(id.bytes, 0, id.length);
    out.byte(Byte.Quote);
    out.moveTailTo(attributeFrom, contentFrom - 1);
  }

  private makeSlug(html: Uint8Array, from: number, to: number): void {
    const { id } = this;
    id.length = 0;
    id.reserve(to - from);
    this.html.reset();
    const { bytes } = id;
    let length = 0;
    let allBits = 0;
    for (let at = from; at < to; at++) {
      const byte = html[at];
      const slugByte = SLUG_BYTES[byte];
      if (slugByte !== 0) {
        bytes[length++] = slugByte;
        allBits |= slugByte;
      } else if (byte === Byte.Ampersand) {
        // The only entities in text are our own, for punctuation.
        while (at < to && html[at] !== Byte.Semicolon) at++;
      } else if (byte === Byte.Less) {
        const tagEnd = this.html.scan(html, at, to);
        if (tagEnd !== NO_MATCH) at = tagEnd - 1;
      }
    }
    id.length = length;
    if (allBits < Byte.FirstNonAscii) return;
    const slug = slugOfUnicode(id.decode());
    id.length = 0;
    id.string(slug);
  }

  private makeUnique(): void {
    const { id, used } = this;
    const slugLength = id.length;
    let number = used.set(id.bytes, 0, slugLength, 0);
    if (number === ABSENT) return;
    do {
      id.length = slugLength;
      id.byte(Byte.Dash);
      id.integer(++number);
    } while (used.get(id.bytes, 0, id.length) !== ABSENT);
    used.set(id.bytes, 0, slugLength, number);
    used.set(id.bytes, 0, id.length, 0);
  }
}
