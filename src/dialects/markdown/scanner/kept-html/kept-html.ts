// Raw HTML under `allowHtml: 'github'`. No tag is copied: one that is allowed is written anew from its parts, and all
// else is escaped. Across chunks it holds the open elements, and the lines of a block from a tag that has not ended.

import { ABSENT } from '../../../../engine/byte-map.ts';
import { Byte, isLetterOrDigit, skipWhitespace, startsWith, trimWhitespaceEnd } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { type Bytes, type Ints, newInts } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { removeUnsafeUrl, warnEscapedHtml } from '../../../../engine/safe.ts';
import { TextRules } from '../../../../engine/text-rules.ts';
import { unescapeInto, writeUrl } from '../inline/link-values.ts';
import { continuesAttributeName, findCloser, scanAttributeValue, scanTag } from '../inline/raw-html.ts';
import { Fault } from '../protocol.ts';
import { NO_MATCH, NUL_ESCAPE, PLAIN_TEXT } from '../syntax.ts';
import { allowedAttributes, allowedElements, Value, type Vocabulary } from './allowed.ts';
import { OpenElements } from './open-elements.ts';

/** In a block, a longer tag or comment is text, so that a stray `<` holds little back. */
const LONGEST_TAG = 64 << 10;
const ID_PREFIX = 'user-content-';

export class KeptHtml {
  readonly open: OpenElements;
  private readonly doc: Doc;
  private readonly elements: Vocabulary;
  private readonly attributes: Vocabulary;
  /** For each attribute, the number of the last tag that had it. */
  private readonly seenIn: Ints;
  private tagCount: i32 = 0;
  private readonly value: Output = new Output();
  /** Entities stay, as the text of a block is HTML. */
  private readonly blockText: TextRules = new TextRules('<', NUL_ESCAPE.concat(['>', '&gt;', '"', '&quot;']));
  private readonly waiting: Output = new Output();
  /** No comment in `waiting` ends before this. */
  private commentsSearchedTo: i32 = 0;
  private blockPlace: i32 = 0;
  private hasWarned: boolean = false;

  constructor(doc: Doc) {
    const elements = allowedElements();
    const attributes = allowedAttributes();
    this.doc = doc;
    this.elements = elements;
    this.attributes = attributes;
    this.seenIn = newInts(attributes.size);
    this.open = new OpenElements(doc.out, elements);
  }

  start(): void {
    this.open.clear();
    this.waiting.length = this.tagCount = 0;
    for (let i = 0; i < this.attributes.size; i++) this.seenIn[i] = 0;
  }

  /** Writes the piece of raw HTML text[from, to) that stands among text, at `where` in the source. */
  writeInline(text: Bytes, from: i32, to: i32, where: i32): void {
    if (startsWith(text, from, to, '<!--') || this.writeTag(text, from, to, where, true)) return;
    warnEscapedHtml(this.doc, where);
    this.doc.out.text(text, from, to, PLAIN_TEXT);
  }

  openBlock(at: i32): void {
    this.blockPlace = this.doc.keepPlace(0, at);
    this.hasWarned = false;
  }

  addLines(src: Bytes, from: i32, to: i32, spaces: i32): void {
    const { waiting } = this;
    const wasWaiting = waiting.length > 0;
    for (let i = 0; i < spaces; i++) waiting.byte(Byte.Space);
    waiting.copy(src, from, to);
    if (src[to - 1] !== Byte.Newline) waiting.byte(Byte.Newline);
    if (!wasWaiting || waiting.length > 2 * LONGEST_TAG) this.writeWaiting(false);
  }

  closeBlock(): void {
    this.writeWaiting(true);
  }

  private writeWaiting(isLast: boolean): void {
    const { doc, blockText, blockPlace } = this;
    const { out } = doc;
    const { bytes, length } = this.waiting;
    this.commentsSearchedTo = 0;
    let at = out.text(bytes, 0, length, blockText);
    for (; at < length; at = out.text(bytes, at, length, blockText)) {
      const limit = Math.min(length, at + LONGEST_TAG);
      const isComment = startsWith(bytes, at, limit, '<!--');
      const end = isComment ? this.findCommentEnd(bytes, at, limit) : scanTag(bytes, at, limit);
      if (end === NO_MATCH && !isLast && limit === length) break;
      if (end !== NO_MATCH && (isComment || this.writeTag(bytes, at, end, blockPlace, false))) {
        at = end;
        continue;
      }
      if (!this.hasWarned) warnEscapedHtml(doc, blockPlace);
      this.hasWarned = true;
      out.string('&lt;');
      at++;
    }
    this.waiting.remove(0, at);
  }

  private findCommentEnd(text: Bytes, from: i32, to: i32): i32 {
    const end = findCloser(text, Math.max(from + 2, this.commentsSearchedTo - 2), to, '-->');
    if (end === NO_MATCH) this.commentsSearchedTo = to;
    return end;
  }

  /** text[from, to) is a well-formed tag, or starts with `<!` or `<?`. Returns false if it may not stand. */
  private writeTag(text: Bytes, from: i32, to: i32, where: i32, isInText: boolean): boolean {
    const { doc, open } = this;
    const isEnd = text[from + 1] === Byte.Slash;
    const nameFrom = isEnd ? from + 2 : from + 1;
    let at = nameFrom;
    while (isLetterOrDigit(text[at]) || text[at] === Byte.Dash) at++;
    const element = this.elements.find(text, nameFrom, at);
    if (element === ABSENT) return false;
    if (isEnd) {
      open.close(element, isInText);
      return true;
    }
    if (!open.open(element)) return false;
    doc.checkNesting(open.depth, where);
    doc.out.byte(Byte.Less);
    this.elements.write(doc.out, element);
    this.writeAttributes(text, at, to, where);
    doc.out.byte(Byte.Greater);
    return true;
  }

  private writeAttributes(text: Bytes, from: i32, to: i32, where: i32): void {
    const { value, seenIn } = this;
    const tag = ++this.tagCount;
    let dropsAny = false;
    for (let at = skipWhitespace(text, from, to); continuesAttributeName(text[at]); at = skipWhitespace(text, at, to)) {
      const nameFrom = at;
      while (continuesAttributeName(text[at])) at++;
      const attribute = this.attributes.find(text, nameFrom, at);
      at = skipWhitespace(text, at, to);
      value.length = 0;
      if (text[at] === Byte.Equals) {
        const valueFrom = skipWhitespace(text, at + 1, to);
        const quotes = text[valueFrom] === Byte.Quote || text[valueFrom] === Byte.Apostrophe ? 1 : 0;
        at = scanAttributeValue(text, valueFrom, to);
        unescapeInto(value, text, valueFrom + quotes, at - quotes, false);
      }
      if (attribute === ABSENT) {
        dropsAny = true;
      } else if (seenIn[attribute] !== tag) {
        seenIn[attribute] = tag;
        this.writeAttribute(attribute, where);
      }
    }
    if (dropsAny) this.doc.warn(Fault.DroppedAttribute, where);
  }

  private writeAttribute(attribute: i32, where: i32): void {
    const { doc } = this;
    const { out } = doc;
    const { bytes, length } = this.value;
    const kind: Value = this.attributes.groupOf(attribute);
    out.byte(Byte.Space);
    this.attributes.write(out, attribute);
    out.string('="');
    const valueFrom = out.length;
    if (kind === Value.Link || kind === Value.Image) {
      writeUrl(out, bytes, skipWhitespace(bytes, 0, length), trimWhitespaceEnd(bytes, 0, length));
      removeUnsafeUrl(doc, valueFrom, where, kind === Value.Image);
    } else if (kind === Value.References || kind === Value.Images) {
      this.writeWords(kind, where);
    } else {
      if (kind === Value.Name) out.string(ID_PREFIX);
      out.text(bytes, 0, length, PLAIN_TEXT);
    }
    out.byte(Byte.Quote);
  }

  /** Each word of the value is an id, or in a `srcset` may be a URL. A comma can start a URL there too. */
  private writeWords(kind: Value, where: i32): void {
    const { doc } = this;
    const { out } = doc;
    const { bytes, length } = this.value;
    for (let at = skipWhitespace(bytes, 0, length); at < length; ) {
      const from = at;
      const wordFrom = out.length;
      do at++;
      while (at < length && bytes[at] > Byte.Space && bytes[at - 1] !== Byte.Comma);
      if (kind === Value.References) {
        out.string(ID_PREFIX);
        out.text(bytes, from, at, PLAIN_TEXT);
      } else {
        writeUrl(out, bytes, from, at);
        removeUnsafeUrl(doc, wordFrom, where, true);
      }
      const next = skipWhitespace(bytes, at, length);
      if (next > at && next < length) out.byte(Byte.Space);
      at = next;
    }
  }
}
