// The option lines at the top of a document, such as `title: The mill`.

import { Byte, isDigit, skipBlanks, spells, startsWith, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { findByte, findLineEnd } from '../../../engine/search.ts';
import type { Context } from './context.ts';
import { isCommentLine } from './line.ts';
import { Fault, Option, Request } from './protocol.ts';
import { isNumber } from './text.ts';

const DATE_SHAPE = '0000-00-00';

function optionAt(src: Bytes, at: i32, lineEnd: i32): Option {
  if (startsWith(src, at, lineEnd, 'title:')) return Option.Title;
  if (startsWith(src, at, lineEnd, 'number_headings:')) return Option.NumberHeadings;
  return startsWith(src, at, lineEnd, 'blog-date:') ? Option.BlogDate : Option.None;
}

/** 2031-02-03, or 2031-02-03-1 */
function isBlogDate(src: Bytes, from: i32, to: i32): boolean {
  const dateEnd = from + DATE_SHAPE.length;
  if (dateEnd > to) return false;
  for (let at = from; at < dateEnd; at++) {
    if (DATE_SHAPE.charCodeAt(at - from) !== (isDigit(src[at]) ? Byte.Zero : src[at])) return false;
  }
  return dateEnd === to || (src[dateEnd] === Byte.Dash && isNumber(src, dateEnd + 1, to));
}

export class Header {
  isOpen: boolean = true;
  numbersHeadings: boolean = false;
  private readonly context: Context;

  constructor(context: Context) {
    this.context = context;
  }

  start(): void {
    this.isOpen = true;
    this.numbersHeadings = false;
  }

  /** Reads option and comment lines. Returns the start of the first other line, or `end`. */
  read(src: Bytes, start: i32, end: i32): i32 {
    for (let at = start, lineEnd = start; at < end; at = lineEnd + 1) {
      lineEnd = findLineEnd(src, at, end);
      if (isCommentLine(src, at, lineEnd)) continue;
      const option = optionAt(src, at, lineEnd);
      this.isOpen = option !== Option.None;
      if (!this.isOpen) return at;
      const from = skipBlanks(src, findByte(src, at, lineEnd, Byte.Colon) + 1, lineEnd);
      this.setOption(option, src, from, trimBlanksEnd(src, from, lineEnd));
    }
    return end;
  }

  private setOption(option: Option, src: Bytes, from: i32, to: i32): void {
    const { context } = this;
    if (option === Option.BlogDate && !isBlogDate(src, from, to)) context.doc.fail(Fault.BlogDate, from);
    if (option === Option.NumberHeadings) this.numbersHeadings = spells(src, from, to, 'yes');
    // A site has the options from its survey.
    if (context.isInSite ? !context.isSurvey : !context.doc.wantsMeta) return;
    context.passInt(option);
    context.passText(src, from, to);
    context.ask(Request.SetOption);
  }
}
