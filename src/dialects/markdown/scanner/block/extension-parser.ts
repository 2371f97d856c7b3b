// Gives a line to the extension whose construct it may start or end. It is made when a document first has one on.

import { Byte } from '../../../../engine/bytes.ts';
import { uses } from '../extensions.ts';
import { Extension } from '../protocol.ts';
import { NO_MATCH } from '../syntax.ts';
import { CalloutHeader, closeColonFence, openCallout } from './callouts.ts';
import { DefinitionLists } from './definition-list.ts';
import { DisplayMath } from './display-math.ts';
import { FRAMING } from './frames.ts';
import { Indent } from './line.ts';
import { closeElementAtLineStart, openElement } from './markdown-in-html.ts';
import type { ParserState } from './parser-state.ts';
import { openCodeGroup, openTab } from './tabs.ts';

/** The extensions that the block parser must know of. */
export const PARSED: i32 = FRAMING | Extension.Math | Extension.MathBrackets;

export class ExtensionParser {
  readonly math: DisplayMath;
  readonly definitions: DefinitionLists;
  private readonly parser: ParserState;
  private readonly header: CalloutHeader = new CalloutHeader();

  constructor(parser: ParserState) {
    this.parser = parser;
    this.math = new DisplayMath(parser);
    this.definitions = new DefinitionLists(parser);
  }

  start(): void {
    this.math.start();
    this.definitions.forgetRecords();
  }

  /** Follows the records and the source when so many have left their starts. */
  moved(records: i32, bytes: i32): void {
    if (records > 0) this.definitions.forgetRecords();
    this.math.sourceMoved(bytes);
  }

  /** Returns as any `openX` function does. */
  openBlock(at: i32): i32 {
    const { parser } = this;
    const { src } = parser;
    const { doc } = parser.context;
    const second = src[at + 1];
    switch (src[at]) {
      case Byte.Dollar:
        return second === Byte.Dollar && uses(doc, Extension.Math) ? this.math.open(at) : NO_MATCH;
      case Byte.Backslash:
        return second === Byte.OpenBracket && uses(doc, Extension.MathBrackets) ? this.math.open(at) : NO_MATCH;
      case Byte.Bang:
      case Byte.Question:
        return second === src[at] && uses(doc, Extension.Callouts) ? openCallout(parser, this.header, at) : NO_MATCH;
      case Byte.Greater:
        return uses(doc, Extension.Callouts) ? this.openQuotedCallout(at) : NO_MATCH;
      case Byte.Equals:
        return uses(doc, Extension.Tabs) ? openTab(parser, at) : NO_MATCH;
      case Byte.Colon:
        if (second === Byte.Colon) return this.openAtColons(at);
        return uses(doc, Extension.Definitions) ? this.definitions.open(at) : NO_MATCH;
      case Byte.Less:
        if (!uses(doc, Extension.MarkdownInHtml)) return NO_MATCH;
        return second === Byte.Slash ? this.closeFrame(at) : openElement(parser, at);
      default:
        return NO_MATCH;
    }
  }

  /** For a line that may close a container even in a block of HTML, which otherwise runs to a blank line. */
  closeFrame(at: i32): i32 {
    const { parser } = this;
    const { src } = parser;
    if (parser.containers.frames.depth === 0 || parser.line.indent >= Indent.Code) return NO_MATCH;
    if (src[at] === Byte.Colon) return closeColonFence(parser, at);
    return src[at] === Byte.Less && src[at + 1] === Byte.Slash ? closeElementAtLineStart(parser, at) : NO_MATCH;
  }

  private openAtColons(at: i32): i32 {
    const { parser } = this;
    const { doc } = parser.context;
    let next = this.closeFrame(at);
    if (next === NO_MATCH && uses(doc, Extension.Tabs)) next = openCodeGroup(parser, at);
    return next === NO_MATCH && uses(doc, Extension.Callouts) ? openCallout(parser, this.header, at) : next;
  }

  private openQuotedCallout(markerAt: i32): i32 {
    const { src } = this.parser;
    const at = src[markerAt + 1] === Byte.Space ? markerAt + 2 : markerAt + 1;
    const mayBe = src[at] === Byte.OpenBracket && src[at + 1] === Byte.Bang;
    return mayBe ? openCallout(this.parser, this.header, at) : NO_MATCH;
  }
}
