// The text of a block: *italic*, **bold**, `code`, @[url|a link], [^name|a note], [^anchor], --, --- and //.
// Each marker flips its own tag, so tags may overlap, and whatever is open at the end is closed. Nothing is taken back.

import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ATTRIBUTE_ESCAPES } from '../../../engine/escape.ts';
import { BOLD, CODE, ITALIC, LINK, LINK_LABEL } from '../../../engine/inline-tags.ts';
import { Literal, type Wrapper } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { guardUrl, warnEscapedHtml } from '../../../engine/safe.ts';
import { findAny } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';

const ESCAPES: string[] = ATTRIBUTE_ESCAPES.concat(["'", '&apos;']);
const TEXT = new TextRules('\\@[]`*-/', ESCAPES);
const PLAIN = new TextRules('', ESCAPES);
const TAG_OR_ENTITY = new TextRules('<&');
const TARGET = new TextRules('\\', ['"', '%22']);
export const ESCAPE_TARGET: TextRules = new TextRules('', ['"', '%22']);

export const PIPE: TextRules = new TextRules('\\|');
export const CLOSE_BRACKET: TextRules = new TextRules('\\]');
const PIPE_OR_BRACKET = new TextRules('\\|]');

const NOTE_OPEN = new Literal('<sup><a href="#');
const NOTE_LABEL = new Literal('">[');
const NOTE_CLOSE = new Literal(']</a></sup>');
const ANCHOR_OPEN = new Literal('<span id="');
const ANCHOR_CLOSE = new Literal('"></span>');
const EM_DASH = new Literal('&mdash;');
const EN_DASH = new Literal('&ndash;');
const BREAK = new Literal('<br>');

/** What is open in a span, and which searches in it have already failed. */
const enum Flag {
  Code = 1,
  Italic = 2,
  Bold = 4,
  LinkLabel = 8,
  NoteLabel = 16,
  Label = LinkLabel | NoteLabel,
  NoLinkEnd = 32,
  NoNoteEnd = 64,
}

/** The first byte of `stops` that no backslash hides, or `to`. `stops` includes the backslash. */
export function findUnescaped(src: Bytes, from: i32, to: i32, stops: TextRules): i32 {
  let at = findAny(src, from, to, stops);
  while (at < to && src[at] === Byte.Backslash) at = findAny(src, at + 2, to, stops);
  return at;
}

/** Writes text spans and targets. */
export class Inline {
  raw: boolean = false;
  private flags: i32 = 0;
  private readonly doc: Doc;
  private readonly out: Output;

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
  }

  writeSpan(src: Bytes, from: i32, to: i32): void {
    if (this.raw) {
      this.writeRaw(src, from, to);
      return;
    }
    const { out } = this;
    this.flags = 0;
    let at = out.text(src, from, to, TEXT);
    while (at < to) at = out.text(src, this.writeMarkup(src, at, to), to, TEXT);
    if (this.flags !== 0) this.closeAll();
  }

  writeTarget(src: Bytes, from: i32, to: i32): void {
    const { out } = this;
    if (this.raw) {
      if (this.doc.safe) out.text(src, from, to, ESCAPE_TARGET);
      else out.copy(src, from, to);
      return;
    }
    let at = out.text(src, from, to, TARGET);
    while (at < to) at = out.text(src, this.writeEscaped(src, at, to, ESCAPE_TARGET), to, TARGET);
  }

  writeUrl(src: Bytes, from: i32, to: i32, isImage: boolean): void {
    const start = this.out.length;
    this.writeTarget(src, from, to);
    guardUrl(this.doc, start, from, isImage);
  }

  private writeRaw(src: Bytes, from: i32, to: i32): void {
    if (!this.doc.safe) {
      this.doc.mark(MarkKind.Html, from);
      this.out.copy(src, from, to);
      this.doc.mark(MarkKind.HtmlEnd, WHOLE_DOCUMENT);
      return;
    }
    const markup = findAny(src, from, to, TAG_OR_ENTITY);
    if (markup < to) warnEscapedHtml(this.doc, markup);
    this.out.text(src, from, to, PLAIN);
  }

  /** Writes whatever starts with the byte at `at`, and returns the position after it. */
  private writeMarkup(src: Bytes, at: i32, to: i32): i32 {
    const { out } = this;
    const byte = src[at];
    const next: i32 = at + 1 < to ? src[at + 1] : Byte.Nul;
    switch (byte) {
      case Byte.Backtick:
        this.toggle(Flag.Code, CODE);
        return at + 1;
      case Byte.Star:
        if (next === Byte.Star) this.toggle(Flag.Bold, BOLD);
        else this.toggle(Flag.Italic, ITALIC);
        return next === Byte.Star ? at + 2 : at + 1;
      case Byte.Dash: {
        if (next !== Byte.Dash) break;
        const isLong = at + 2 < to && src[at + 2] === Byte.Dash;
        out.literal(isLong ? EM_DASH : EN_DASH);
        return isLong ? at + 3 : at + 2;
      }
      case Byte.Slash:
        if (next !== Byte.Slash) break;
        out.literal(BREAK);
        return at + 2;
      case Byte.Backslash:
        return this.writeEscaped(src, at, to, PLAIN);
      case Byte.At:
        if (next === Byte.OpenBracket) return this.writeLink(src, at, to);
        break;
      case Byte.OpenBracket:
        if (next === Byte.Caret) return this.writeNote(src, at, to);
        break;
      case Byte.CloseBracket:
        if ((this.flags & Flag.Label) === 0) break;
        this.closeLabel();
        return at + 1;
    }
    out.byte(byte);
    return at + 1;
  }

  /* @inline */
  private toggle(flag: Flag, tags: Wrapper): void {
    this.out.literal(this.flags & flag ? tags.close : tags.open);
    this.flags ^= flag;
  }

  /** A backslash that ends the range has nothing to hide, and stays. */
  private writeEscaped(src: Bytes, backslash: i32, to: i32, rules: TextRules): i32 {
    const at = Math.min(backslash + 1, to - 1);
    return this.out.text(src, at, at + 1, rules);
  }

  private writeLink(src: Bytes, at: i32, to: i32): i32 {
    const targetEnd = this.findTargetEnd(src, at, to, PIPE, Flag.NoLinkEnd);
    if (targetEnd === to) return at + 2;
    this.out.literal(LINK.open);
    this.writeUrl(src, at + 2, targetEnd, false);
    this.out.literal(LINK_LABEL);
    this.flags |= Flag.LinkLabel;
    return targetEnd + 1;
  }

  private writeNote(src: Bytes, at: i32, to: i32): i32 {
    const targetEnd = this.findTargetEnd(src, at, to, PIPE_OR_BRACKET, Flag.NoNoteEnd);
    if (targetEnd === to) return at + 2;
    const isReference = src[targetEnd] === Byte.Pipe;
    this.out.literal(isReference ? NOTE_OPEN : ANCHOR_OPEN);
    this.writeTarget(src, at + 2, targetEnd);
    if (isReference) this.doc.mark(MarkKind.Link, at + 2);
    this.out.literal(isReference ? NOTE_LABEL : ANCHOR_CLOSE);
    if (isReference) this.flags |= Flag.NoteLabel;
    return targetEnd + 1;
  }

  /** Where the target after the two-byte opener ends. If it has no end, this writes the opener and returns `to`. */
  private findTargetEnd(src: Bytes, opener: i32, to: i32, stops: TextRules, failed: Flag): i32 {
    if ((this.flags & (Flag.Label | failed)) === 0) {
      const targetEnd = findUnescaped(src, opener + 2, to, stops);
      if (targetEnd < to) return targetEnd;
      this.flags |= failed;
    }
    this.out.copy(src, opener, opener + 2);
    return to;
  }

  private closeLabel(): void {
    this.out.literal(this.flags & Flag.LinkLabel ? LINK.close : NOTE_CLOSE);
    this.flags &= ~Flag.Label;
  }

  private closeAll(): void {
    const { out, flags } = this;
    if (flags & Flag.Label) this.closeLabel();
    if (flags & Flag.Code) out.literal(CODE.close);
    if (flags & Flag.Italic) out.literal(ITALIC.close);
    if (flags & Flag.Bold) out.literal(BOLD.close);
  }
}
