// Fenced code, which goes out line by line. The lines between the fences are only escaped.
//   ```python
//   print(1 < 2)
//   ```
import { Byte, skipBlanks, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { findLineEnd, findPair } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { FENCE_LENGTH, isFence } from './lines.ts';
import { ESCAPES } from './text.ts';

const VERBATIM = new TextRules('', ESCAPES);

const OPEN = new Literal('<pre class="code-block');
const LANGUAGE = new Literal(' language-');
const CONTENT = new Literal('"><code>');
const CLOSE = new Literal('</code></pre>');

/** The start of the first line of src[start, end) that is a fence, or `end`. */
function findFence(src: Bytes, start: i32, end: i32): i32 {
  let at = findPair(src, start, end, Byte.Backtick, Byte.Backtick);
  while (at < end) {
    const indent = trimBlanksEnd(src, start, at);
    if (isFence(src, at) && (indent === start || src[indent - 1] === Byte.Newline)) return indent;
    at = findPair(src, findLineEnd(src, at, end), end, Byte.Backtick, Byte.Backtick);
  }
  return end;
}

export class Fence {
  isOpen: boolean = false;
  private readonly doc: Doc;
  /** The last line has no line feed, so each is written only when another line follows. */
  private hasLine: boolean = false;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  /** Takes the opening line src[from, to), which starts with its backticks. */
  open(src: Bytes, from: i32, to: i32): void {
    const { doc } = this;
    const { out } = doc;
    const language = skipBlanks(src, from + FENCE_LENGTH, to);
    const languageEnd = trimBlanksEnd(src, language, to);
    if (doc.wants(MarkKind.Code)) doc.markWithNote(MarkKind.Code, from, src, language, languageEnd);
    doc.mark(MarkKind.Block, from);
    out.literal(OPEN);
    if (languageEnd > language) out.literal(LANGUAGE);
    out.text(src, language, languageEnd, VERBATIM);
    out.literal(CONTENT);
    this.isOpen = true;
    this.hasLine = false;
  }

  /** Writes the lines from `start` up to the closing fence or `end`, and returns the end of the last that it took. */
  scanLines(src: Bytes, start: i32, end: i32): i32 {
    const { out } = this.doc;
    const closer = findFence(src, start, end);
    if (closer > start) {
      if (this.hasLine) out.byte(Byte.Newline);
      out.text(src, start, src[closer - 1] === Byte.Newline ? closer - 1 : closer, VERBATIM);
      this.hasLine = true;
    }
    if (closer < end) this.close();
    return findLineEnd(src, closer, end);
  }

  close(): void {
    this.doc.out.literal(CLOSE);
    this.doc.mark(MarkKind.CodeEnd, WHOLE_DOCUMENT);
    this.isOpen = false;
  }
}
