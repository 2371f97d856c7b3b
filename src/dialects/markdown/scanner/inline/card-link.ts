// Campfire's link, `%{label}(target)[plugins]`. See ../card-body.ts.

import { Byte, isLetter, isLetterOrDigit } from '../../../../engine/bytes.ts';
import { type Bytes, newBytes } from '../../../../engine/memory.ts';
import { findAny } from '../../../../engine/search.ts';
import { TextRules } from '../../../../engine/text-rules.ts';
import { NO_MATCH } from '../syntax.ts';

/** Called once for each link, in reading order, except in an image's description. The label is written in between. */
export abstract class CardLinkHooks {
  /** Writes the opening tag to `doc.out`. It may throw. */
  abstract open(link: CardLinkScanner): void;
  /** Writes the closing tag. */
  abstract close(): void;
}

const LABEL_END = new TextRules('}\n');
const TARGET_END = new TextRules(')\n');

function skipName(text: Bytes, from: i32, to: i32, allowsDashes: boolean): i32 {
  let at = from;
  while (
    at < to &&
    (isLetterOrDigit(text[at]) || text[at] === Byte.Underscore || (allowsDashes && text[at] === Byte.Dash))
  )
    at++;
  return at;
}

/** The end of `[name;name:argument]` at `from`. */
function scanPlugins(text: Bytes, from: i32, to: i32): i32 {
  if (from === to || text[from] !== Byte.OpenBracket) return NO_MATCH;
  let at = from;
  do {
    at++;
    if (!isLetter(text[at]) && text[at] !== Byte.Underscore) return NO_MATCH;
    at = skipName(text, at, to, false);
    if (at < to && text[at] === Byte.Colon) {
      const argumentFrom = at + 1;
      at = skipName(text, argumentFrom, to, true);
      if (at === argumentFrom) return NO_MATCH;
    }
  } while (at < to && text[at] === Byte.Semicolon);
  if (at === to || text[at++] !== Byte.CloseBracket) return NO_MATCH;
  return at < to && (text[at] === Byte.OpenParen || text[at] === Byte.OpenBracket) ? NO_MATCH : at;
}

/** Scans the links of one text from left to right, and describes the last one. */
export class CardLinkScanner {
  /** The bytes that the ranges are in. They are not always the source. */
  text: Bytes = newBytes(0);
  labelFrom: i32 = 0;
  /** This and `targetTo` also remember where the last searches ended, which keeps many openers on a line linear. */
  labelTo: i32 = 0;
  targetFrom: i32 = 0;
  targetTo: i32 = 0;
  /** The plugin list without its brackets. It is empty if there is none. */
  pluginsFrom: i32 = 0;
  pluginsTo: i32 = 0;
  /** The offset of the `%` in the source, for diagnostics. */
  sourceAt: i32 = 0;

  reset(): void {
    this.labelTo = this.targetTo = 0;
  }

  /** The end of the link whose `%` is at `at`. */
  scan(text: Bytes, at: i32, to: i32): i32 {
    if (at + 1 === to || text[at + 1] !== Byte.OpenBrace) return NO_MATCH;
    this.labelFrom = at + 2;
    if (this.labelTo < this.labelFrom) this.labelTo = findAny(text, this.labelFrom, to, LABEL_END);
    const { labelTo } = this;
    if (labelTo + 1 >= to || text[labelTo] !== Byte.CloseBrace || text[labelTo + 1] !== Byte.OpenParen) return NO_MATCH;
    this.targetFrom = labelTo + 2;
    if (this.targetTo < this.targetFrom) this.targetTo = findAny(text, this.targetFrom, to, TARGET_END);
    if (this.targetTo === to || text[this.targetTo] !== Byte.CloseParen) return NO_MATCH;
    this.text = text;
    const end = this.targetTo + 1;
    const pluginsEnd = scanPlugins(text, end, to);
    this.pluginsFrom = pluginsEnd === NO_MATCH ? end : end + 1;
    this.pluginsTo = pluginsEnd === NO_MATCH ? end : pluginsEnd - 1;
    return pluginsEnd === NO_MATCH ? end : pluginsEnd;
  }
}
