// Links by name, as Obsidian has them:   [[Page]]   [[Page#Heading|text]]   ![[image.png|100x50]]
// The URL is the name, with `.html` if it is a page's, and the fragment as it was written. A build finds the file.

import {
  Byte,
  isEscape,
  skipBlanks,
  skipDigits,
  startsWith,
  toLowerCase,
  trimBlanksEnd,
} from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { guardUrl } from '../../../../engine/safe.ts';
import { findByte } from '../../../../engine/search.ts';
import type { Context } from '../context.ts';
import { NO_MATCH, PLAIN_TEXT } from '../syntax.ts';
import { writeAttribute } from './attributes.ts';
import { LinkTarget } from './link-syntax.ts';
import { unescapeInto, writePercentEncoded, writeUrl } from './link-values.ts';
import { LINK_END } from './tags.ts';

/** A name with any other ending, such as `Node.js` or `v1.2`, is a page's. */
const IMAGES = '.avif.bmp.gif.jpeg.jpg.png.svg.webp';
const OTHER_FILES = '.3gp.base.canvas.csv.flac.html.m4a.mkv.mov.mp3.mp4.ogg.ogv.pdf.wav.webm.zip';
const SOURCES = '.md.markdown';

/** The start of the extension of text[from, to) if it is one of `extensions`, and otherwise `to`. */
function findExtension(text: Bytes, from: i32, to: i32, extensions: string): i32 {
  for (let start = 0, end = 1; end <= extensions.length; end++) {
    if (end < extensions.length && extensions.charCodeAt(end) !== Byte.Dot) continue;
    const dot = to - (end - start);
    let i = 0;
    while (dot > from && dot + i < to && toLowerCase(text[dot + i]) === extensions.charCodeAt(start + i)) i++;
    if (dot + i === to) return dot;
    start = end;
  }
  return to;
}

export class Wikilinks {
  /** Whether the one last scanned is an image, and not a link. An embedded page or film is a link to it. */
  isImage: boolean = false;
  private readonly context: Context;
  private readonly ordinary: LinkTarget = new LinkTarget();
  private readonly label: Output = new Output();
  private nameFrom: i32 = 0;
  private nameTo: i32 = 0;
  /** From its first `#`, if it has one. */
  private fragmentFrom: i32 = 0;
  private fragmentTo: i32 = 0;
  private labelFrom: i32 = 0;
  private labelTo: i32 = 0;

  constructor(context: Context) {
    this.context = context;
  }

  /** The end of the wikilink whose `[[` or `![[` is at `at`, or NO_MATCH. */
  scan(text: Bytes, at: i32, to: i32): i32 {
    const isEmbed = text[at] === Byte.Bang;
    const from = isEmbed ? at + 3 : at + 2;
    if (!startsWith(text, from - 2, to, '[[')) return NO_MATCH;
    let close = from;
    while (
      close < to &&
      text[close] !== Byte.CloseBracket &&
      text[close] !== Byte.OpenBracket &&
      text[close] !== Byte.Newline
    )
      close++;
    // In [[1]](url) the inner brackets are the text of an ordinary link.
    if (!startsWith(text, close, to, ']]') || this.ordinary.scanInline(text, close + 2, to) !== NO_MATCH)
      return NO_MATCH;
    const pipe = findByte(text, from, close, Byte.Pipe);
    const targetTo = trimBlanksEnd(text, from, pipe < close && text[pipe - 1] === Byte.Backslash ? pipe - 1 : pipe);
    this.nameFrom = skipBlanks(text, from, targetTo);
    if (this.nameFrom === targetTo || findByte(text, from, targetTo, Byte.Backtick) < targetTo) return NO_MATCH;
    this.fragmentFrom = findByte(text, from, targetTo, Byte.Hash);
    this.fragmentTo = targetTo;
    this.nameTo = trimBlanksEnd(text, this.nameFrom, this.fragmentFrom);
    this.labelFrom = skipBlanks(text, Math.min(pipe + 1, close), close);
    this.labelTo = trimBlanksEnd(text, this.labelFrom, close);
    this.isImage = isEmbed && findExtension(text, this.nameFrom, this.nameTo, IMAGES) < this.nameTo;
    return close + 2;
  }

  /** Writes the one last scanned, or only its text. */
  write(text: Bytes, hasTags: boolean): void {
    const { out } = this.context;
    const sizeTo = this.labelTo;
    const sizeFrom = this.isImage ? this.takeSize(text) : sizeTo;
    if (hasTags) {
      out.string(this.isImage ? '<img class="wikilink" src="' : '<a class="wikilink" href="');
      this.writeTarget(text);
      out.string(this.isImage ? '" alt="' : '">');
    }
    this.writeLabel(text);
    if (!hasTags) return;
    if (!this.isImage) {
      out.literal(LINK_END);
      return;
    }
    out.byte(Byte.Quote);
    const widthTo = skipDigits(text, sizeFrom, sizeTo);
    if (sizeFrom < sizeTo) writeAttribute(out, ' width', text, sizeFrom, widthTo);
    if (widthTo < sizeTo) writeAttribute(out, ' height', text, widthTo + 1, sizeTo);
    out.string(' />');
  }

  /** Takes a last part such as `100` or `100x50` off the label, and returns its start, or the label's end. */
  private takeSize(text: Bytes): i32 {
    const { labelFrom, labelTo } = this;
    let pipe = labelTo - 1;
    while (pipe >= labelFrom && text[pipe] !== Byte.Pipe) pipe--;
    const from = skipBlanks(text, pipe + 1, labelTo);
    let end = skipDigits(text, from, labelTo);
    if (end === from) return labelTo;
    if (end + 1 < labelTo && text[end] === Byte.LowerX) end = skipDigits(text, end + 1, labelTo);
    if (end < labelTo) return labelTo;
    this.labelTo =
      pipe <= labelFrom
        ? labelFrom
        : trimBlanksEnd(text, labelFrom, isEscape(text, pipe - 1, labelTo) ? pipe - 1 : pipe);
    return from;
  }

  private writeTarget(text: Bytes): void {
    const { doc, out, leaf } = this.context;
    const { nameTo } = this;
    const urlFrom = out.length;
    let from = this.nameFrom;
    // Two slashes would name a host.
    while (startsWith(text, from, nameTo, '//')) from++;
    this.writePart(text, from, findExtension(text, from, nameTo, SOURCES));
    const isFile =
      findExtension(text, from, nameTo, IMAGES) < nameTo || findExtension(text, from, nameTo, OTHER_FILES) < nameTo;
    if (from < nameTo && !isFile) out.string('.html');
    this.writePart(text, this.fragmentFrom, this.fragmentTo);
    guardUrl(doc, urlFrom, leaf.sourceOf(this.nameFrom), this.isImage);
  }

  /** A name is no URL, so what would mean something in one is encoded. */
  private writePart(text: Bytes, from: i32, to: i32): void {
    const { out } = this.context;
    let written = from;
    for (let at = from; at < to; at++) {
      const byte = text[at];
      if (byte !== Byte.Percent && byte !== Byte.Question && byte !== Byte.Colon) continue;
      writeUrl(out, text, written, at);
      writePercentEncoded(out, byte);
      written = at + 1;
    }
    writeUrl(out, text, written, to);
  }

  /** With no label of its own, `Page#Heading` shows as `Page > Heading`. */
  private writeLabel(text: Bytes): void {
    const { label, fragmentTo } = this;
    label.length = 0;
    unescapeInto(label, text, this.labelFrom, this.labelTo, true);
    if (label.length === 0) {
      label.copy(text, this.nameFrom, this.nameTo);
      for (let hash = this.fragmentFrom; hash < fragmentTo && !this.isImage; ) {
        const next = findByte(text, hash + 1, fragmentTo, Byte.Hash);
        if (label.length > 0 && next > hash + 1) label.string(' > ');
        label.copy(text, hash + 1, next);
        hash = next;
      }
    }
    this.context.out.text(label.bytes, 0, label.length, PLAIN_TEXT);
  }
}
