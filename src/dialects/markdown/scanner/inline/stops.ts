// The bytes at which inline Markdown must look, which depend on the extensions that are on.

import { TextRules } from '../../../../engine/text-rules.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { Extension } from '../protocol.ts';
import { ESCAPES, PLAIN_TEXT } from '../syntax.ts';

/** The extensions that change them. */
export const STOP_EXTENSIONS: i32 =
  Extension.Strikethrough |
  Extension.Autolink |
  Extension.Math |
  Extension.Emoji |
  Extension.Smart |
  Extension.Hardbreaks;

/** The bytes that may start a construct, as rules for copying text and for searching it. */
export class Stops {
  readonly copying: TextRules;
  readonly searching: TextRules;

  constructor(bytes: string, escapes: string[]) {
    this.copying = new TextRules(bytes, escapes);
    this.searching = new TextRules(bytes);
  }
}

/** The stops under one choice of extensions. Memory is never freed, so each choice is made once and kept in a list. */
export class StopChoice {
  readonly extensions: i32;
  readonly hasBareLinks: boolean;
  /** Line feeds, dots and hyphens are too common to stop at, except in a block with trailing blanks, `ww`, `..` or `--`. */
  readonly usual: Stops;
  readonly all: Stops;
  /** For the text between marks. */
  readonly text: TextRules;
  next: StopChoice | null = null;

  /** The label of a card link has no bare links and no card links. */
  constructor(context: Context, isCardLabel: boolean) {
    const { doc } = context;
    const hasBareLinks = context.hasGfm(Extension.Autolink) && !isCardLabel;
    const isSmart = uses(doc, Extension.Smart);
    const hasHardBreaks = uses(doc, Extension.Hardbreaks);
    let bytes = hasBareLinks ? '`*_[]!<\\&:@' : '`*_[]!<\\&';
    if (context.hasGfm(Extension.Strikethrough)) bytes += '~';
    if (context.cardLinks !== null && !isCardLabel) bytes += '%';
    if (uses(doc, Extension.Math)) bytes += '$';
    if (uses(doc, Extension.Emoji)) bytes += ':';
    if (isSmart) bytes += '"\'';
    const escapes = hasHardBreaks ? ESCAPES.concat(['\n', '<br />\n']) : ESCAPES;
    this.extensions = doc.settings & STOP_EXTENSIONS;
    this.hasBareLinks = hasBareLinks;
    this.usual = new Stops(bytes, escapes);
    this.all = new Stops(bytes + (isSmart ? '\n.-' : hasBareLinks ? '\n.' : '\n'), escapes);
    this.text = hasHardBreaks ? new TextRules('', escapes) : PLAIN_TEXT;
  }
}
