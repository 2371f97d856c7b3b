// What differs between Jirai as its manual describes it and as its author's program reads it.
import type { Doc } from '../../../engine/doc.ts';
import { ATTRIBUTE_ESCAPES } from '../../../engine/escape.ts';
import { BOLD, ITALIC, STRONG } from '../../../engine/inline-tags.ts';
import { Literal, type Wrapper, wrapper } from '../../../engine/literal.ts';
import { SpanStyle } from '../../../engine/spans.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { Setting } from '../../jmu/scanner/protocol.ts';

function blockTags(name: string, lineEnd: string): Wrapper {
  return wrapper(`<${name}>`, `</${name}>${lineEnd}`);
}

const HEADINGS: string[] = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

/** The order of `styles`. */
export const enum Style {
  Bold,
  Italic,
}

export class Edition {
  /** Blanks after a block's marker and at the end of its line are output. */
  readonly keepsBlanks: boolean;
  /** `#` and `~` need no blanks beside them. */
  readonly hasBareSigns: boolean;
  readonly commentEndsList: boolean;
  /** A link's first section is its `alt` and its second the text, and `alt` comes before the URL. */
  readonly putsAltFirst: boolean;
  readonly paragraph: Wrapper;
  readonly item: Wrapper;
  readonly headings: Wrapper[];
  readonly list: Wrapper;
  readonly styles: SpanStyle[];
  readonly text: TextRules;
  readonly code: TextRules;
  readonly section: TextRules;
  readonly less: Literal;
  readonly greater: Literal;

  constructor(isProgram: boolean, escapes: string[]) {
    const lineEnd = isProgram ? '' : '\n';
    const headings: Wrapper[] = [];
    for (let i = 0; i < HEADINGS.length; i++) headings.push(blockTags(HEADINGS[i], lineEnd));
    this.keepsBlanks = isProgram;
    this.hasBareSigns = isProgram;
    this.commentEndsList = isProgram;
    this.putsAltFirst = isProgram;
    this.paragraph = blockTags('p', lineEnd);
    this.item = blockTags('li', lineEnd);
    this.headings = headings;
    this.list = wrapper(`<ul>${lineEnd}`, `</ul>${lineEnd}`);
    this.styles = [new SpanStyle('_', isProgram ? STRONG : BOLD), new SpanStyle('*', ITALIC)];
    this.text = new TextRules('\n_*<>#', escapes);
    this.code = new TextRules('\n>', escapes);
    this.section = new TextRules('', escapes);
    this.less = new Literal(escapes.length > 0 ? '&lt;' : '<');
    this.greater = new Literal(escapes.length > 0 ? '&gt;' : '>');
  }
}

export const MANUAL: Edition = new Edition(false, ATTRIBUTE_ESCAPES);
const PROGRAM = new Edition(true, []);
const SAFE_PROGRAM = new Edition(true, ['<', '&lt;', '>', '&gt;', '"', '&quot;']);

export function editionOf(doc: Doc): Edition {
  if (!doc.has(Setting.Program)) return MANUAL;
  return doc.safe ? SAFE_PROGRAM : PROGRAM;
}
