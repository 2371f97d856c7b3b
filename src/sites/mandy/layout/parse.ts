// Turns a layout, with its {values} and {{ blocks }}, into steps.
import { type CompileError, fileError, type Place } from '../../../core/diagnostic.ts';
import { howToRaise, type Limits } from '../../../core/limits.ts';
import { Locator } from '../../../core/locator.ts';
import { remember } from '../../../core/remember.ts';
import { encodeUtf8 } from '../../../core/utf8.ts';
import { isWhitespace } from '../../../engine/bytes.ts';
import { type Layout, LOOP_FACTS, NOT_AN_INDEX, Op, type Path, ROOT_NAMES, type Step, UNBOUND } from './steps.ts';

const NAME = /^[^ \t\n.@{}|]+$/;
const PLAIN_BRACE_HINT = 'write \\{ for a plain brace, as in CSS and scripts';
const BLOCK_FORMS =
  'the block tags are if [not] PATH, else, endif, for NAME in PATH, endfor, with PATH as NAME, endwith';
const NO_PATH: Path = { names: [], indexes: [], slot: UNBOUND, isLoopFact: false };
const NO_BYTES = new Uint8Array(0);

interface OpenBlock {
  keyword: 'if' | 'for' | 'with';
  at: number;
  /** The step that jumps to the block's end, or the one that binds its name. */
  stepIndex: number;
  name?: string;
}

function wordsOf(text: string): string[] {
  return text.split(/[ \t\n]+/).filter((word) => word !== '');
}

function hintForBlockTag(words: string[]): string {
  if (words.some((word) => /\s/.test(word))) return 'it holds a no-break or other special space; type a plain one';
  return words.length === 1 && words[0].includes('.') ? `a value takes single braces: {${words[0]}}` : BLOCK_FORMS;
}

class LayoutParser {
  private readonly source: string;
  private readonly filename: string;
  private readonly limits: Limits;
  private readonly steps: Step[] = [];
  private readonly open: OpenBlock[] = [];
  /** For each name, the slots that it is bound in, innermost last. */
  private readonly bindings = new Map(ROOT_NAMES.map((name, slot) => [name, [slot]]));
  private readonly loops: number[] = [];
  private readonly locator = new Locator();
  private readonly bytes: Uint8Array;
  /** Where the current tag opens, in the text and in its bytes. */
  private tagIndex = 0;
  private tagAt = 0;

  constructor(source: string, filename: string, limits: Limits) {
    this.source = source;
    this.filename = filename;
    this.limits = limits;
    this.bytes = encodeUtf8(source);
    this.locator.attach(this.bytes, this.bytes.length);
  }

  parse(): Layout {
    const { source, filename, steps } = this;
    for (let from = 0; from < source.length; ) {
      let opener = source.indexOf('{', from);
      while (opener > from && source[opener - 1] === '\\') opener = source.indexOf('{', opener + 1);
      from = opener < 0 ? this.addText(from, source.length) : this.readTag(from, opener);
    }
    const unclosed = this.open.at(-1);
    if (unclosed !== undefined) {
      const { keyword, at } = unclosed;
      throw this.error('mandy-unclosed-block', `this ${keyword} has no {{ end${keyword} }}`, undefined, at);
    }
    return { filename, size: this.bytes.length, steps, placeOf: (at) => this.placeOf(at) };
  }

  /** Adds the text from `textFrom` and the tag after it. Returns where the next text starts. */
  private readTag(textFrom: number, opener: number): number {
    const { source } = this;
    const second = source[opener + 1];
    const closer = second === '#' ? '#}' : second === '{' ? '}}' : '}';
    const from = opener + closer.length;
    const to = source.indexOf(closer, from);
    const trimsBefore = source[from] === '-';
    const trimsAfter = source[to - 1] === '-';

    let textTo = opener;
    while (trimsBefore && textTo > textFrom && isWhitespace(source.charCodeAt(textTo - 1))) textTo--;
    this.addText(textFrom, textTo);
    this.tagAt += Buffer.byteLength(source.slice(this.tagIndex, opener));
    this.tagIndex = opener;

    if (to < 0) throw this.error('mandy-unclosed-tag', `this tag has no closing ${closer}`, PLAIN_BRACE_HINT);
    const inside = source.slice(trimsBefore ? from + 1 : from, trimsAfter ? to - 1 : to);
    if (second === '{') this.addBlockTag(wordsOf(inside));
    else if (second !== '#') this.addValueTag(inside);

    let next = to + closer.length;
    while (trimsAfter && isWhitespace(source.charCodeAt(next))) next++;
    return next;
  }

  private addText(from: number, to: number): number {
    if (from < to) this.add(Op.Text).bytes = encodeUtf8(this.source.slice(from, to).replaceAll('\\{', '{'));
    return to;
  }

  private addValueTag(inside: string): void {
    const [path, ...formatters] = inside.split('|').map((part) => wordsOf(part).join(' '));
    const parsed = this.parsePath(path);
    if (formatters.length > 0 && formatters.join('|') !== 'unescaped') {
      throw this.error('mandy-bad-tag', 'only "unescaped" may follow the |');
    }
    this.add(formatters.length > 0 ? Op.PrintUnescaped : Op.Print, parsed);
  }

  private addBlockTag(words: string[]): void {
    const [keyword, first, link, last] = words;
    const count = words.length;
    if (keyword === 'if' && (count === 2 || (count === 3 && first === 'not'))) {
      this.openBlock(keyword, count === 2 ? Op.If : Op.IfNot, words[count - 1]);
    } else if (keyword === 'for' && count === 4 && link === 'in' && NAME.test(first)) {
      this.openBlock(keyword, Op.For, last, first);
    } else if (keyword === 'with' && count === 4 && link === 'as' && NAME.test(last)) {
      this.openBlock(keyword, Op.With, first, last);
    } else if (keyword === 'else' && count === 1) {
      this.addElse();
    } else if (count === 1 && /^end(if|for|with)$/.test(keyword)) {
      this.closeBlock(this.innermost(keyword, keyword.slice('end'.length)));
    } else {
      throw this.error('mandy-bad-tag', 'this is not a block tag', hintForBlockTag(words));
    }
  }

  private openBlock(keyword: OpenBlock['keyword'], op: Op, path: string, name?: string): void {
    const { open, limits } = this;
    if (open.length >= limits.nesting) {
      const message = `this nests deeper than the nesting limit of ${limits.nesting}`;
      throw this.error('limit-nesting', message, howToRaise('nesting'));
    }
    const step = this.add(op, this.parsePath(path));
    step.slot = ROOT_NAMES.length + open.length;
    open.push({ keyword, at: this.tagAt, stepIndex: this.steps.length - 1, name });
    if (op === Op.For) this.loops.push(step.slot);
    if (name !== undefined) remember(this.bindings, name, () => []).push(step.slot);
  }

  private addElse(): void {
    const block = this.innermost('else', 'if');
    const test = this.steps[block.stepIndex];
    if (test.op === Op.Jump) throw this.error('mandy-misplaced-tag', 'this if already has an else');
    block.stepIndex = this.steps.length;
    this.add(Op.Jump);
    test.target = this.steps.length;
  }

  private closeBlock({ stepIndex, name, at }: OpenBlock): void {
    const step = this.steps[stepIndex];
    if (step.op === Op.For) {
      Object.assign(this.add(Op.EndFor), { slot: this.loops.pop(), target: stepIndex + 1, at });
    }
    step.target = this.steps.length;
    if (name !== undefined) this.bindings.get(name)?.pop();
    this.open.pop();
  }

  /** The innermost open block, which `tag` needs to be of the kind `keyword`. */
  private innermost(tag: string, keyword: string): OpenBlock {
    const block = this.open.at(-1);
    if (block?.keyword === keyword) return block;
    const hint = block && `the ${block.keyword} on line ${this.placeOf(block.at).line} is still open`;
    throw this.error('mandy-misplaced-tag', `this ${tag} belongs to no ${keyword}`, hint);
  }

  private parsePath(text: string): Path {
    const names = text.split('.');
    const isLoopFact = LOOP_FACTS.includes(text);
    if (!isLoopFact && !names.every((name) => NAME.test(name))) {
      const hint = text.startsWith('@') ? `a loop has only ${LOOP_FACTS.join(', ')}` : PLAIN_BRACE_HINT;
      throw this.error('mandy-bad-tag', 'this tag needs a path, such as page.data.title', hint);
    }
    const indexes = names.map((name) => (/^\d+$/.test(name) ? Number(name) : NOT_AN_INDEX));
    const slot = (isLoopFact ? this.loops : this.bindings.get(names[0]))?.at(-1) ?? UNBOUND;
    return { names, indexes, slot, isLoopFact };
  }

  private add(op: Op, path: Path = NO_PATH): Step {
    const step = { op, bytes: NO_BYTES, path, slot: UNBOUND, target: 0, at: this.tagAt };
    this.steps.push(step);
    return step;
  }

  private placeOf(at: number): Place {
    return this.locator.placeAt(at);
  }

  private error(code: string, message: string, hint?: string, at: number = this.tagAt): CompileError {
    return fileError(code, message, this.filename, this.placeOf(at), hint);
  }
}

/** Throws a CompileError at the first tag that is wrong. */
export function parseLayout(source: string, filename: string, limits: Limits): Layout {
  return new LayoutParser(source, filename, limits).parse();
}
