// Tells what kind of place in HTML a value is about to be printed in.
import { Byte, isLetter, isWhitespace, startsWithAnyCase, toLowerCase } from '../../../engine/bytes.ts';

export const enum Within {
  Text,
  Comment,
  /** The content of one of RAW_TEXT_ELEMENTS. */
  RawText,
  /** Straight after a `<`. */
  TagOpen,
  TagName,
  /** Between attributes, or in the name of one. */
  Tag,
  BeforeValue,
  UnquotedValue,
  QuotedValue,
}

const RAW_TEXT_ELEMENTS = new Set(['script', 'style', 'title', 'textarea']);

function isSpace(byte: number): boolean {
  return isWhitespace(byte) || byte === Byte.Return || byte === Byte.FormFeed;
}

function endsWith(html: Uint8Array, end: number, word: string): boolean {
  return end >= word.length && startsWithAnyCase(html, end - word.length, end, word);
}

/** Follows HTML as it is written, to tell where a browser would stand at its end. Each byte is read once. */
export class HtmlPosition {
  within = Within.Text;
  /** The latest names, in lower case. That of a closing tag starts with its slash. */
  element = '';
  attribute = '';
  valueFrom = 0;
  private read = 0;
  private closer = '';
  private quote: number = Byte.Quote;
  private isInName = false;

  reset(): void {
    this.within = Within.Text;
    this.read = 0;
  }

  /** The bytes before `end` must be those that it has seen, but a quoted value may have been cut short. */
  advanceTo(html: Uint8Array, end: number): void {
    for (let at = this.read; at < end; at++) this.within = this.after(html, at);
    this.read = end;
  }

  private after(html: Uint8Array, at: number): Within {
    const byte = html[at];
    switch (this.within) {
      case Within.Text:
        return byte === Byte.Less ? Within.TagOpen : Within.Text;
      case Within.Comment:
        return endsWith(html, at + 1, '-->') || endsWith(html, at + 1, '--!>') ? Within.Text : Within.Comment;
      case Within.RawText:
        if (!endsWith(html, at + 1, this.closer)) return Within.RawText;
        this.element = this.closer.slice(1);
        return Within.TagName;
      case Within.TagOpen:
        if (!isLetter(byte) && byte !== Byte.Slash && byte !== Byte.Bang) {
          return byte === Byte.Less ? Within.TagOpen : Within.Text;
        }
        this.element = String.fromCharCode(toLowerCase(byte));
        return Within.TagName;
      case Within.TagName:
        if (isSpace(byte) || byte === Byte.Slash || byte === Byte.Greater) return this.afterInTag(byte);
        this.element += String.fromCharCode(toLowerCase(byte));
        return endsWith(html, at + 1, '<!--') ? Within.Comment : Within.TagName;
      case Within.Tag:
        return this.afterInTag(byte);
      case Within.BeforeValue:
        if (isSpace(byte)) return Within.BeforeValue;
        if (byte === Byte.Greater) return this.afterInTag(byte);
        this.quote = byte;
        this.valueFrom = at + 1;
        return byte === Byte.Quote || byte === Byte.Apostrophe ? Within.QuotedValue : Within.UnquotedValue;
      case Within.UnquotedValue:
        return isSpace(byte) || byte === Byte.Greater ? this.afterInTag(byte) : Within.UnquotedValue;
      case Within.QuotedValue:
        return byte === this.quote ? Within.Tag : Within.QuotedValue;
    }
  }

  private afterInTag(byte: number): Within {
    const wasInName = this.isInName;
    this.isInName = false;
    if (byte === Byte.Equals) return Within.BeforeValue;
    if (byte === Byte.Greater) {
      this.closer = `</${this.element}`;
      return RAW_TEXT_ELEMENTS.has(this.element) ? Within.RawText : Within.Text;
    }
    if (!isSpace(byte) && byte !== Byte.Slash) {
      this.attribute = (wasInName ? this.attribute : '') + String.fromCharCode(toLowerCase(byte));
      this.isInName = true;
    }
    return Within.Tag;
  }
}
