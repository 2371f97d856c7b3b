// Safe mode trusts a layout's own text but none of the values that it prints. Escaping keeps a value inert in text
// and between quotes, but not in a URL, a script, an unquoted attribute or a comment, which it could help to end.
// So each value is judged by where it lands.

import { escapeHtml } from '../../../core/escape.ts';
import type { Output } from '../../../core/output.ts';
import { isSafeUrl } from '../../../core/safe.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';
import { Byte } from '../../../engine/bytes.ts';
import type { Content, Scalar } from '../values.ts';
import { HtmlPosition, Within } from './html-position.ts';

export interface Change {
  code: string;
  message: string;
}

const ESCAPED: Change = { code: 'safe-html', message: 'raw HTML was escaped in safe mode' };
const URL_REMOVED: Change = { code: 'safe-url', message: 'a URL with this scheme was removed' };
const LEFT_OUT: Change = {
  code: 'safe-restricted',
  message: 'a value that could be taken for code here was left out in safe mode',
};

/** Their content or attributes are code, load code, or change where other URLs lead. */
const ACTIVE_ELEMENT = /^(script|style|iframe|frame|object|embed|base|animate|set)$/;
const CODE_ATTRIBUTE = /^(on|(style|srcdoc|http-equiv)$)/;
const URL_ATTRIBUTE = /^(href|xlink:href|src|srcset|action|formaction|poster|background|cite)$/;

/** A scheme is judged by this much of a URL. One that is still open after it is refused. */
const SCHEME_REACH = 256;

export class SafePrinter {
  private readonly out: Output;
  private readonly keepsEntities: boolean;
  private readonly position = new HtmlPosition();

  constructor(out: Output, keepsEntities: boolean) {
    this.keepsEntities = keepsEntities;
    this.out = out;
  }

  start(): void {
    this.position.reset();
  }

  /** Returns how the output differs from that of the default mode, if it does. */
  print(value: Scalar | Content, isUnescaped: boolean): Change | undefined {
    const { out, position, keepsEntities } = this;
    position.advanceTo(out.bytes, out.length);
    const isText = value.kind === 'string' || value.kind === 'content';
    if (isText && !this.canTakeText()) return LEFT_OUT;
    let wasEscaped = false;
    if (value.kind !== 'content') {
      out.string(keepsEntities ? value.escaped.replaceAll('&amp;', '&') : value.escaped);
      wasEscaped = isUnescaped && (keepsEntities ? /[<>]/ : /[&<>]/).test(value.text);
    } else if (position.within === Within.Text) {
      out.append(value.html);
    } else {
      out.string(escapeHtml(decodeUtf8(value.html)));
      wasEscaped = true;
    }
    if (this.endsInUnsafeUrl()) {
      out.length = position.valueFrom;
      position.advanceTo(out.bytes, out.length);
      out.byte(Byte.Hash);
      return URL_REMOVED;
    }
    return wasEscaped ? ESCAPED : undefined;
  }

  private canTakeText(): boolean {
    const { within, element, attribute } = this.position;
    if (within === Within.Text) return true;
    if (within !== Within.RawText && within !== Within.QuotedValue) return false;
    return !ACTIVE_ELEMENT.test(element) && (within === Within.RawText || !CODE_ATTRIBUTE.test(attribute));
  }

  private endsInUnsafeUrl(): boolean {
    const { out } = this;
    const { within, element, attribute, valueFrom } = this.position;
    if (within !== Within.QuotedValue || !URL_ATTRIBUTE.test(attribute)) return false;
    const start = out.decode(valueFrom, Math.min(out.length, valueFrom + SCHEME_REACH));
    const isCut = out.length > valueFrom + SCHEME_REACH;
    // An entity that is cut in two could stand for anything.
    return !isSafeUrl(isCut ? `${start.replace(/&[#\w]*$/, '')}x:` : start, element === 'img');
  }
}
