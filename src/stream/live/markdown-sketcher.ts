// Sketches Markdown that is still being written: finds its last block, and leaves out or finishes what would show as markup.
import type { CommonOptions } from '../../core/options.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { Ending, mendSpans, type Syntax } from './mend.ts';
import { References } from './references.ts';
import { CARET, type Continuation, Sketcher } from './sketcher.ts';

const FENCE_LINE = /^((?:[ \t>]|[-+*] |\d+[.)] )*)(`{3,}(?!.*`)|~{3,})(.*)\n/gm;
/** A line that has not ended, and is only markers so far, or is of a kind that means nothing until it ends. */
const UNDECIDED_LINE =
  /(?:[ \t>]|[-+*] |\d+[.)] )*(?:[-+*_=#~`|:!?$ \t]*|\d+[.)]?|\[[ xX]?\]? ?|(?:```[^`]*|(?:~~~|:::|!!!|\?\?\?|=== |\[!|\[[^\]^]+\]:).*))$/y;
/** What a line starts with that starts a block of spans, and whether that is a heading or a row. */
const BLOCK_START = /[ \t>]*(?:(?:(?:[-+*]|\d+[.)]) +(?:\[[ xX]\] )?)+(#+ )?|(#+ |\|))/y;
/** A line after which a new block starts. */
const BLOCK_END = /[ \t>]*(?:#+ .*|(?:```|~~~|:::|!!!|\?\?\?).*|[-*_=][-*_= ]{2,})?\n/y;
const DELIMITER_ROW = /^[ \t>]*(?=.*\|)[|: \t]*-[-|: \t]*\n/m;
const OPEN_FRONT_MATTER = /^(?:---|\+\+\+)\n(?:[\w-]*$|#.*$|[\w"' -]+ ?[:=])(?![\s\S]*\n(?:---|\+\+\+|\.\.\.)\n)/;
const ENTITY_START = /&#?\w*$/;
/** The last word, if more letters could change what it is. */
const UNDECIDED_WORD = /[:@&]|www\.|[*_~`\]>$\\|)}#]$/;
const SPAN_MARKUP = /[\\`*_~[<$]/;

const PLAIN = String.raw`[^\0-\x1f*_~\x60[\]<&\\$|:@{#\ud800-\udfff]|: `;
const PROSE = new RegExp(`^(?:${PLAIN})*$`);
const WRAPPED_PROSE = new RegExp(String.raw`^(?:${PLAIN}|(?<=[^ ])\n[a-zA-Z])*$`);
const SMART_PROSE = new RegExp(`^(?![.-]|.*(?:["']|\\.\\.|--))(?:${PLAIN})*$`);
const CODE_SPAN = /^[ -_a-{}~\xa0-\ud7ff]*$/;
const CODE_LINE = /^[\t -\ud7ff]*$/;
const CODE_LINES = /^[\t\n -_a-}\xa0-\ud7ff]*$/;
const IN_TARGET = /^[^\s()\\|]*$/;

interface Fence {
  /** Where its content starts. */
  from: number;
  run: string;
  isOutermost: boolean;
}

function findOpenFence(source: string): Fence | undefined {
  if (!source.includes('```') && !source.includes('~~~')) return undefined;
  let open: Fence | undefined;
  let indent = 0;
  FENCE_LINE.lastIndex = 0;
  for (let match = FENCE_LINE.exec(source); match !== null; match = FENCE_LINE.exec(source)) {
    const [, prefix, run, info] = match;
    if (open === undefined) {
      indent = prefix.length;
      open = { from: FENCE_LINE.lastIndex, run, isOutermost: indent === 0 };
    } else if (run.startsWith(open.run) && info.trim() === '' && prefix.length < indent + 4) {
      open = undefined;
    }
  }
  return open;
}

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/** The start of the line that `at` is in, or ends. */
function lineStart(source: string, at: number): number {
  return at < 1 ? 0 : source.lastIndexOf('\n', at - 1) + 1;
}

export class MarkdownSketcher<Options extends CommonOptions> extends Sketcher<Options> {
  private readonly syntax: Syntax;
  private readonly hasTables: boolean;
  private readonly references: References;
  private readonly prose: Continuation;
  private readonly wrappedProse: Continuation;
  private readonly mayHaveFrontMatter: boolean;

  constructor(dialect: DialectDefinition<Options>, options: Options) {
    super(dialect, options.standalone ? options : { ...options, frontMatter: false });
    const has = (name: string): boolean =>
      (options.extensions as readonly string[] | undefined)?.includes(name) === true;
    const isGfm = dialect.markdown === 'gfm';
    this.syntax = {
      hasStrikes: isGfm || has('strikethrough'),
      hasDollars: has('math'),
      hasMathBrackets: has('math-brackets'),
      hasAttributes: has('attributes'),
      hasEmoji: has('emoji'),
    };
    this.hasTables = (isGfm || has('table')) && !options.inline;
    this.references = new References(isGfm || has('footnotes'));
    this.prose = options.smart || has('smart') ? SMART_PROSE : PROSE;
    const isWrapped = this.prose === PROSE && !options.hardbreaks && !has('hardbreaks') && !has('callouts');
    this.wrappedProse = isWrapped ? WRAPPED_PROSE : this.prose;
    this.mayHaveFrontMatter = isGfm && options.frontMatter !== false && !options.inline;
  }

  override compile(source: string): string | undefined {
    if (!source.includes(']') || this.options.inline || this.options.standalone) return super.compile(source);
    return this.references.compile(source, (whole) => super.compile(whole));
  }

  override mayPassHtml(source: string): boolean {
    return source.includes('<');
  }

  override findCode(source: string): number {
    return findOpenFence(source)?.from ?? 0;
  }

  override remember(source: string, isSettled: boolean): void {
    if (!source.includes(']:')) return;
    this.references.remember(source);
    const notes = isSettled ? this.references.notesIn(source) : '';
    if (notes !== '') this.trailer += this.compile(notes) ?? '';
  }

  override sketch(source: string, isFirst: boolean): string | undefined {
    this.continuation = this.unseen = undefined;
    if (source === '' || (isFirst && this.mayHaveFrontMatter && OPEN_FRONT_MATTER.test(source)))
      return this.compile('');
    const line = lineStart(source, source.length);
    const fence = this.options.inline ? undefined : findOpenFence(source);
    if (fence !== undefined) return this.sketchCode(source, line, fence);
    const isDecided = line < source.length && matchAt(UNDECIDED_LINE, source, line) === null;
    return this.sketchSpans(isDecided ? source : source.slice(0, line), isDecided);
  }

  private sketchCode(source: string, line: number, { run, isOutermost }: Fence): string | undefined {
    const text = source.slice(line).replace(/^[ \t>]+/, '');
    const mayClose = text === '' ? !isOutermost : text === run[0].repeat(text.length);
    if (mayClose) return this.compile(source.slice(0, line));
    const html = this.compile(source + CARET);
    if (html?.includes(`${CARET}\n</code>`)) this.continuation = isOutermost ? CODE_LINES : CODE_LINE;
    return html;
  }

  /** Unless `isInLine`, the source is whole lines. */
  private sketchSpans(source: string, isInLine: boolean): string | undefined {
    const end = isInLine ? source.length : source.length - 1;
    const line = lineStart(source, end);
    if (end < 0 || (!isInLine && matchAt(BLOCK_END, source, line))) return this.compile(source);
    let from = line;
    let start = matchAt(BLOCK_START, source, from);
    while (start === null && from > 0 && !matchAt(BLOCK_END, source, lineStart(source, from - 1))) {
      from = lineStart(source, from - 1);
      start = matchAt(BLOCK_START, source, from);
    }
    const isRow = this.hasTables && start?.[2] === '|';
    if (isRow && from === line) {
      const table = source.slice(source.lastIndexOf('\n\n', line) + 1);
      const isHeader = !DELIMITER_ROW.test(table) && !table.slice(0, line - source.length).includes('|');
      if (isHeader) return this.compile(source.slice(0, line));
      if (!isInLine) return this.compile(source);
    }
    from += start?.[0].length ?? 0;
    const spans = source.slice(from, end);
    let { text, closers, ending } = SPAN_MARKUP.test(spans)
      ? mendSpans(spans, this.syntax, isRow)
      : { text: spans, closers: '', ending: Ending.Prose };
    if (!isInLine && closers === '' && text === spans) return this.compile(source);
    if (!isInLine) {
      ending = Ending.Undecided;
    } else if (ending === Ending.Prose) {
      const { length } = text;
      const word = spans.slice(spans.lastIndexOf(' ') + 1);
      if (word.includes('&')) text = text.replace(ENTITY_START, '');
      if (this.syntax.hasEmoji) text = text.replace(/(?<!\w):[\w+-]*$/, '');
      if (this.syntax.hasAttributes) text = text.replace(/\{(?:[#.:][^{}\n]*)?$/, '');
      if (text.length < length || UNDECIDED_WORD.test(word)) ending = Ending.Undecided;
    }
    // A closer must follow a letter to count, but a letter could undo one that the author wrote.
    const hasCaret =
      ending === Ending.Prose || ending === Ending.Code || (closers !== '' && /(?:^|\s)[*_~]*$/.test(text));
    const html = this.compile(source.slice(0, from) + text + (hasCaret ? CARET : '') + closers);
    if (html === undefined) return undefined;
    const caret = hasCaret ? html.indexOf(CARET) : -1;
    // Indented code and raw HTML have no spans.
    const isVerbatim = html.endsWith('</code></pre>\n') || (closers !== '' && html.endsWith(`${closers}\n`));
    if (isVerbatim && (closers !== '' || text !== spans)) return this.compile(source);
    if (ending === Ending.Target) this.unseen = IN_TARGET;
    if (caret < 0 || (html[caret + 1] !== '<' && !isVerbatim)) return html;
    if (ending === Ending.Code) {
      this.continuation = CODE_SPAN;
    } else if (ending === Ending.Prose) {
      const isHeading = html.includes('</h', caret);
      if (isHeading && this.options.headingIds) return html;
      this.continuation = isHeading || isVerbatim || html.includes('</t', caret) ? this.prose : this.wrappedProse;
    }
    return html;
  }
}
