// Heading ids as GitHub makes them: the heading's text in lower case, with a dash for each space and without
// punctuation or symbols. Nothing is trimmed or joined, so `a & b` gives `a--b`.

import { ABSENT, ByteMap } from '../../../../engine/byte-map.ts';
import { Byte, isLetterOrDigit, toLowerCase } from '../../../../engine/bytes.ts';
import { passText } from '../../../../engine/host.ts';
import { Literal } from '../../../../engine/literal.ts';
import { MARK_START, skipMark } from '../../../../engine/marks.ts';
import { type Bytes, newBytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { writeAnswer } from '../../../../engine/requests.ts';
import { RawHtmlScanner } from '../inline/raw-html.ts';
import { Request } from '../protocol.ts';
import { NO_MATCH } from '../syntax.ts';

const ID_START = new Literal(' id="');

/** What each byte of text becomes in an id, or 0 for one that is dropped. Those outside ASCII are sorted out later. */
const SLUG_BYTES = makeSlugBytes();

function makeSlugBytes(): Bytes {
  const table = newBytes(256);
  for (let byte = 0; byte < MARK_START; byte++) {
    const stays = isLetterOrDigit(byte) || byte === Byte.Dash || byte === Byte.Underscore || byte >= Byte.FirstNonAscii;
    if (stays) table[byte] = toLowerCase(byte);
  }
  table[Byte.Space] = Byte.Dash;
  return table;
}

export class HeadingIds {
  /** Each id on the page, and the last number that was put after it to make another. */
  private readonly used: ByteMap = new ByteMap();
  private readonly id: Output = new Output();
  private readonly html: RawHtmlScanner = new RawHtmlScanner();

  clear(): void {
    this.used.clear();
  }

  /** Keeps later headings from getting an id that the author gave. */
  reserve(id: Output): void {
    if (this.used.get(id.bytes, 0, id.length) === ABSENT) this.used.set(id.bytes, 0, id.length, 0);
  }

  /** Gives an id to the heading whose content is the output from `contentFrom` on. */
  insert(out: Output, contentFrom: i32): void {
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

  private makeSlug(html: Bytes, from: i32, to: i32): void {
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
      } else if (byte === MARK_START) {
        at = skipMark(html, at) - 1;
      }
    }
    id.length = length;
    if (allBits < Byte.FirstNonAscii) return;
    passText(bytes, 0, length);
    id.length = 0;
    writeAnswer(id, Request.Slug);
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
