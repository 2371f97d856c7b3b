// Writes blocks of code.

import { Byte, isBlank, isLetterOrDigit, spells } from '../../../../engine/bytes.ts';
import { passText } from '../../../../engine/host.ts';
import { Literal } from '../../../../engine/literal.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { WHOLE_DOCUMENT } from '../../../../engine/protocol.ts';
import { writeAnswer } from '../../../../engine/requests.ts';
import { findAny } from '../../../../engine/search.ts';
import { TextRules } from '../../../../engine/text-rules.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { unescapeInto } from '../inline/link-values.ts';
import { Extension, Request, Setting } from '../protocol.ts';
import { PLAIN_TEXT, RAW_HTML } from '../syntax.ts';
import { MathWriter } from './display-math.ts';
import { RichFence } from './rich-fence.ts';

const CODE_START = new Literal('<pre><code>');
const LANGUAGE_START = new Literal('<pre><code class="language-');
const LANGUAGE_END = new Literal('">');
const CODE_END = new Literal('</code></pre>\n');
const WHITESPACE = new TextRules(' \t\n');
const LANGUAGE_END_OR_ESCAPE = new TextRules(' \t\\&');
const MATH: i32 = Extension.Math | Extension.MathBrackets;
const RICH: i32 = Extension.Attributes | Extension.Tabs;

/** Writes the lines src[from, to) after `spaces` spaces. The last line of a document may lack its line feed. */
export function writeLines(out: Output, src: Bytes, from: i32, to: i32, spaces: i32, rules: TextRules): void {
  for (let i = 0; i < spaces; i++) out.byte(Byte.Space);
  out.text(src, from, to, rules);
  if (src[to - 1] !== Byte.Newline) out.byte(Byte.Newline);
}

function writeCodeStart(out: Output, language: Bytes, from: i32, to: i32): void {
  if (from === to) {
    out.literal(CODE_START);
  } else {
    out.literal(LANGUAGE_START);
    out.text(language, from, to, PLAIN_TEXT);
    out.literal(LANGUAGE_END);
  }
}

function isPlainName(src: Bytes, from: i32, to: i32): boolean {
  for (let at = from; at < to; at++) if (!isLetterOrDigit(src[at])) return false;
  return true;
}

export class CodeWriter {
  private readonly context: Context;
  private readonly language: Output = new Output();
  /** The text of a block that is to be highlighted. */
  private readonly code: Output = new Output();
  private isHighlighted: boolean = false;
  private isMath: boolean = false;
  private isRich: boolean = false;
  private mathWriter: MathWriter | null = null;
  private richFence: RichFence | null = null;

  constructor(context: Context) {
    this.context = context;
  }

  openIndented(at: i32): void {
    this.context.doc.mark(MarkKind.Code, at);
    this.context.doc.mark(MarkKind.Block, at);
    this.context.out.literal(CODE_START);
    this.isHighlighted = this.isMath = this.isRich = false;
  }

  openMath(at: i32): void {
    this.isMath = true;
    this.isRich = false;
    this.math().open(at);
  }

  openFenced(src: Bytes, infoFrom: i32, infoTo: i32, isTab: boolean): void {
    const { language } = this;
    const { out, doc } = this.context;
    this.isHighlighted = doc.has(Setting.Highlight);
    this.isMath = this.isRich = false;
    if (uses(doc, RICH) && (isTab || (uses(doc, Extension.Attributes) && !isPlainName(src, infoFrom, infoTo)))) {
      this.openRich(src, infoFrom, infoTo, isTab);
      return;
    }
    if (uses(doc, Extension.Math) && spells(src, infoFrom, findAny(src, infoFrom, infoTo, WHITESPACE), 'math')) {
      this.openMath(infoFrom);
      return;
    }
    if (doc.wants(MarkKind.Code)) {
      language.length = 0;
      unescapeInto(language, src, infoFrom, infoTo, true);
      doc.markWithNote(MarkKind.Code, infoFrom, language.bytes, 0, language.length);
    }
    doc.mark(MarkKind.Block, infoFrom);
    const wordEnd = findAny(src, infoFrom, infoTo, LANGUAGE_END_OR_ESCAPE);
    if (!this.isHighlighted && (wordEnd === infoTo || isBlank(src[wordEnd]))) {
      writeCodeStart(out, src, infoFrom, wordEnd);
      return;
    }
    language.length = 0;
    unescapeInto(language, src, infoFrom, infoTo, true);
    language.length = findAny(language.bytes, 0, language.length, WHITESPACE);
    writeCodeStart(out, language.bytes, 0, language.length);
  }

  private openRich(src: Bytes, infoFrom: i32, infoTo: i32, isTab: boolean): void {
    const rich = this.rich();
    const { language } = rich.info;
    rich.open(src, infoFrom, infoTo, isTab);
    if (uses(this.context.doc, Extension.Math) && spells(language.bytes, 0, language.length, 'math'))
      this.openMath(infoFrom);
    else rich.writeCodeStart(src, infoFrom, infoTo);
    this.isRich = true;
    this.language.length = 0;
    this.language.copy(language.bytes, 0, language.length);
  }

  private math(): MathWriter {
    if (this.mathWriter === null) this.mathWriter = new MathWriter(this.context.doc);
    return this.mathWriter as MathWriter;
  }

  private rich(): RichFence {
    if (this.richFence === null) this.richFence = new RichFence(this.context.doc);
    return this.richFence as RichFence;
  }

  writeLines(src: Bytes, from: i32, to: i32, spaces: i32): void {
    if (uses(this.context.doc, MATH) && this.isMath) this.math().writeLines(src, from, to, spaces);
    else if (this.isHighlighted) writeLines(this.code, src, from, to, spaces, RAW_HTML);
    else writeLines(this.context.out, src, from, to, spaces, PLAIN_TEXT);
  }

  close(): void {
    const { doc, out } = this.context;
    if (uses(doc, MATH) && this.isMath) {
      this.math().close();
    } else {
      if (this.isHighlighted) this.highlight();
      out.literal(CODE_END);
      doc.mark(MarkKind.CodeEnd, WHOLE_DOCUMENT);
    }
    if (uses(doc, RICH) && this.isRich) this.rich().close();
  }

  private highlight(): void {
    const { code, language } = this;
    const { out } = this.context;
    passText(code.bytes, 0, code.length);
    passText(language.bytes, 0, language.length);
    if (!writeAnswer(out, Request.Highlight)) out.text(code.bytes, 0, code.length, PLAIN_TEXT);
    code.length = 0;
  }
}
