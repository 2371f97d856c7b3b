// What differs between Jirai as its manual describes it and as its author's program reads it.
import { ATTRIBUTE_ESCAPES } from '../../core/escape.ts';
import { Literal, type Wrapper, wrapper } from '../../core/literal.ts';
import { TextRules } from '../../core/text-rules.ts';
import type { JiraiOptions } from './options.ts';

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
  readonly bold: Wrapper;
  readonly text: TextRules;
  readonly code: TextRules;
  readonly section: TextRules;
  readonly less: Literal;
  readonly greater: Literal;

  constructor(isProgram: boolean, escapes: Readonly<Record<string, string>>) {
    const lineEnd = isProgram ? '' : '\n';
    const block = (name: string) => wrapper(`<${name}>`, `</${name}>${lineEnd}`);
    this.keepsBlanks = this.hasBareSigns = this.commentEndsList = this.putsAltFirst = isProgram;
    this.paragraph = block('p');
    this.item = block('li');
    this.headings = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map(block);
    this.list = wrapper(`<ul>${lineEnd}`, `</ul>${lineEnd}`);
    this.bold = isProgram ? wrapper('<strong>', '</strong>') : wrapper('<b>', '</b>');
    this.text = new TextRules('\n_*<>#', escapes);
    this.code = new TextRules('\n>', escapes);
    this.section = new TextRules('', escapes);
    this.less = new Literal(escapes['<'] ?? '<');
    this.greater = new Literal(escapes['>'] ?? '>');
  }
}

export const MANUAL: Edition = new Edition(false, ATTRIBUTE_ESCAPES);
const PROGRAM = new Edition(true, {});
const SAFE_PROGRAM = new Edition(true, { '<': '&lt;', '>': '&gt;', '"': '&quot;' });

export function editionFor({ jiraiEdition, safe }: JiraiOptions): Edition {
  if (jiraiEdition !== 'program') return MANUAL;
  return safe ? SAFE_PROGRAM : PROGRAM;
}
