// Sketches Markdown that is still being written: finds its last block, and leaves out or finishes what would show as markup.
import type { CommonOptions } from '../../core/options.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { Ending, mendSpans } from './mend.ts';
import { References } from './references.ts';
import { CARET, Sketcher } from './sketcher.ts';
import { type Syntax, syntaxOf } from './syntax.ts';
import { Place, Typist } from './typist.ts';

const FENCE_LINE = /^((?:[ \t>]|[-+*] |\d+[.)] )*)(`{3,}(?!`|.*`)|~{3,})(.*)\n/gm;
/** A line that has not ended, and is only markers so far, or is of a kind that means nothing until it ends. */
const UNDECIDED_LINE =
  /(?:[ \t>]|[-+*] |\d+[.)] )*(?:[-+*_=#~`|:!?$ \t]*|\d+[.)]?|\[[ xX]?\]? ?|(?:```[^`]*|(?:~~~|:::|!!!|\?\?\?|=== |\[!|\[[^\]^]+\]:).*))$/y;
/** What a line starts with that starts a block of spans, and whether that is a heading or a row. */
const BLOCK_START = /[ \t>]*(?:(?:(?:[-+*]|\d+[.)]) +(?:\[[ xX]\] )?)+(#+ )?|(#+ |\|))/y;
/** A line after which a new block starts. */
const BLOCK_END = /[ \t>]*(?:#+ .*|(?:```|~~~|:::|!!!|\?\?\?).*|[-*_=][-*_= ]{2,})?\n/y;
const OPEN_FRONT_MATTER = /^(?:---|\+\+\+)\n(?:[\w-]*$|#.*$|[\w"' -]+ ?[:=])(?![\s\S]*\n(?:---|\+\+\+|\.\.\.)\n)/;

interface Fence {
  /** Where its content starts. */
  from: number;
  run: string;
  /** What each of its lines starts with. */
  indent: string;
}

function findOpenFence(source: string): Fence | undefined {
  if (!source.includes('```') && !source.includes('~~~')) return undefined;
  let open: Fence | undefined;
  FENCE_LINE.lastIndex = 0;
  for (let match = FENCE_LINE.exec(source); match !== null; match = FENCE_LINE.exec(source)) {
    const [, prefix, run, info] = match;
    if (open === undefined) {
      open = { from: FENCE_LINE.lastIndex, run, indent: prefix.replace(/[^>\t]/g, ' ') };
    } else if (run.startsWith(open.run) && info.trim() === '' && prefix.length < open.indent.length + 4) {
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
  private readonly references: References;

  constructor(dialect: DialectDefinition<Options>, options: Options) {
    super(dialect, options);
    if (!options.standalone) this.options.frontMatter = false;
    this.syntax = syntaxOf(options, dialect.markdown?.isGfm === true);
    this.references = new References(this.syntax.hasNotes);
    if (!options.standalone) this.typist = new Typist(this.syntax);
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
    this.syntax.hasDefinitions = true;
    this.references.remember(source);
    const notes = isSettled ? this.references.notesIn(source) : '';
    if (notes !== '') this.trailer += this.compile(notes) ?? '';
  }

  override sketch(source: string, isFirst: boolean): string | undefined {
    const { syntax } = this;
    this.caret = undefined;
    if (isFirst && syntax.hasFrontMatter && OPEN_FRONT_MATTER.test(source)) return this.compile('');
    syntax.hasDefinitions ||= source.includes(']:');
    const line = lineStart(source, source.length);
    const fence = syntax.hasBlocks ? findOpenFence(source) : undefined;
    if (fence !== undefined) return this.sketchCode(source, line, fence);
    const isDecided = line < source.length && matchAt(UNDECIDED_LINE, source, line) === null;
    return this.sketchSpans(isDecided ? source : source.slice(0, line), isDecided);
  }

  private sketchCode(source: string, line: number, { run, indent }: Fence): string | undefined {
    const text = source.slice(line).replace(/^[ \t>]+/, '');
    if (text === run[0].repeat(text.length)) return this.compile(source.slice(0, line));
    const html = this.compile(source + CARET);
    if (html?.includes(`${CARET}\n</code>`))
      this.caret = { place: Place.CodeBlock, spans: [], last: '', blanks: '', opening: indent, fence: run };
    return html;
  }

  /** Unless `isInLine`, the source is whole lines. */
  private sketchSpans(source: string, isInLine: boolean): string | undefined {
    let end = isInLine ? source.length : source.length - 1;
    const line = lineStart(source, end);
    if (end < 0 || (!isInLine && matchAt(BLOCK_END, source, line))) return this.compile(source);
    let from = line;
    let start = matchAt(BLOCK_START, source, from);
    while (start === null && from > 0 && !matchAt(BLOCK_END, source, lineStart(source, from - 1))) {
      from = lineStart(source, from - 1);
      start = matchAt(BLOCK_START, source, from);
    }
    const isRow = this.syntax.hasTables && start?.[2] === '|';
    if (isRow && from === line) {
      const earlier = source.slice(source.lastIndexOf('\n\n', line) + 1, line);
      if (!earlier.includes('|')) return this.compile(source.slice(0, line));
      if (!isInLine) return this.compile(source);
    }
    const opening = start?.[0] ?? '';
    from += opening.length;
    while (end > from && source[end - 1] === ' ') end--;
    const spans = source.slice(from, end);
    const { text, open, ending } = mendSpans(spans, this.syntax, isRow, isInLine && end === source.length);
    // A bar alone would end the table.
    if (isRow && text.trim() === '') return this.compile(source.slice(0, line));
    const closers = open.reduce((runs, run) => run + runs, '');
    if (!isInLine && closers === '' && text === spans) return this.compile(source);
    // A closer must follow a letter to count, but a letter could undo one that the author wrote.
    const hasCaret = ending === Ending.Open || (closers !== '' && /(?:^|\s)[*_~]*$/.test(text));
    const html = this.compile(source.slice(0, from) + text + (hasCaret ? CARET : '') + closers);
    if (html === undefined) return undefined;
    // Indented code and raw HTML have no spans.
    if (html.endsWith('</code></pre>\n') || (closers !== '' && html.endsWith(`${closers}\n`)))
      return this.compile(source);
    const caret = isInLine && ending === Ending.Open ? html.indexOf(CARET) : -1;
    if (caret < 0 || html[caret + 1] !== '<') return html;
    const place = html.includes('</h', caret) ? Place.Heading : isRow ? Place.Cell : Place.Paragraph;
    if (place !== Place.Heading || !this.syntax.hasHeadingIds)
      this.caret = { place, spans: open, last: text.slice(-1), blanks: source.slice(end), opening, fence: '' };
    return html;
  }
}
