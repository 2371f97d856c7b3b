// Extends a draft of Markdown with no compiling, for the few forms that make up most answers: words, plain emphasis,
// code and links, and the next line, item, cell or block. At anything else it gives up, and the draft is sketched anew.
import { escapeHtml } from '../../core/escape.ts';
import type { Syntax } from './syntax.ts';

/** What the caret is in. */
export const enum Place {
  Unknown,
  /** Between outermost blocks, at a line's start. */
  Gap,
  Paragraph,
  Heading,
  Cell,
  CodeBlock,
}

/** Where a sketch ends. */
export interface Caret {
  place: Place;
  /** The marks of the open spans, the innermost last. */
  spans: string[];
  /** The character before it, and the blanks that are still to come. */
  last: string;
  blanks: string;
  /** What the block's first line starts with, up to its text or its fence. */
  opening: string;
  fence: string;
}

const GIVE_UP = -1;
const MOST_WAITING = 400;
const SPAN_TAGS: Record<string, [open: string, close: string]> = {
  '`': ['<code>', '</code>'],
  '*': ['<em>', '</em>'],
  _: ['<em>', '</em>'],
  '**': ['<strong>', '</strong>'],
};

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are left to the scanner
const WORDS = /[^\0-\x1f*_~`[\]<>"&\\$|:@{#\ud800-\udfff]*/y;
const WORDS_WITHOUT_SMART = /(?:[^\0-\x1f*_~`[\]<>"'&\\$|:@{#\ud800-\udfff.-]|\.(?= )|-(?=\w))*/y;
const CODE = /[^\0-\x08\n-\x1f`|<>"&\ud800-\udfff]*/y;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above
const LETTER = /[a-zA-Z\xc0-\xd6\xd8-\xf6\xf8-\u1fff\u3041-\ud7ff]/;
const TEXT_START = String.raw`(?=\*{0,2}${LETTER.source}|\x60[^\x60 ]|\[\w\w)`;
const NEXT_LINE = new RegExp(String.raw`\n?(?:> | *(?:(?:[-*]|\d{1,9}\.) )?)${TEXT_START}`, 'y');
const NEXT_BLOCK = new RegExp(String.raw`(?:#{1,6} |[-*] |1\. |)${TEXT_START}|\x60{3}(?!math)\w*\n`, 'y');
const ONLY_MARKERS = /\n?[ >]*(?:(?:[-*]|#+|\d+\.?) ?)?(?:\*+|`{1,2}|```\w*|\[\w?)?$/y;
const LINK = /\[([\w ,.'()/-]*)(?:$|\](?:$|\(((?:https?:\/\/)?[\w./#?=%-]*)(?:$|\))|(?=[ ,.\n])))/y;
const NEXT_ROW = /\|\n *\| /y;
const ROW_END = /\|(?:\n *\|?)?$/y;
const FENCE_START = /[ \t>]*(?:[`~]{0,2}$|```|~~~)/y;
/** The closing tags of blocks that an empty line and a line with no indent will end. */
const PLAIN_ENDS = /^(?:<\/(?:p|li|[uo]l|blockquote|h\d)>\n)+$/;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : GIVE_UP;
}

const isWordCharacter = (character: string): boolean => character > '/' && /[\p{L}\p{N}]/u.test(character);

/** The same for every item of a list. */
const shapeOf = (opening: string): string => (opening.endsWith('. ') ? opening.replace(/\d+/, '1') : opening);

export class Typist {
  /** Set when it passes the end of an outermost block. */
  hasEndedBlock = false;
  private readonly syntax: Syntax;
  private readonly words: RegExp;
  private place = Place.Unknown;
  /** The draft is these four, in order. */
  private head = '';
  private waitingShown = '';
  private spanEnds = '';
  private blockEnds = '';
  /** Text that means nothing until more comes. */
  private waiting = '';
  private spans: string[] = [];
  /** The last character that was written, or a line feed at the start of a block's text or of a line of code. */
  private last = '\n';
  private opening = '';
  private fence = '';
  /** In a table, the tags of a row's cells. */
  private cells: string[] = [];

  constructor(syntax: Syntax) {
    this.syntax = syntax;
    this.words = syntax.isSmart ? WORDS_WITHOUT_SMART : WORDS;
  }

  get draft(): string {
    return this.head + this.waitingShown + (this.spanEnds + this.blockEnds);
  }

  stop(): void {
    this.place = Place.Unknown;
  }

  /** Starts an empty draft. */
  begin(): void {
    this.head = this.waitingShown = this.spanEnds = this.blockEnds = this.waiting = '';
    this.spans = [];
    this.place = this.syntax.hasBlocks ? Place.Gap : Place.Unknown;
  }

  /** Goes on from a sketch, which is `folded`, `before` its caret and `after` it. */
  resume(caret: Caret, folded: string, before: string, after: string): void {
    const spanEnds = caret.spans.reduce((ends, mark) => (SPAN_TAGS[mark]?.[1] ?? '?') + ends, '');
    if (!after.startsWith(spanEnds)) return;
    this.place = caret.place;
    this.head = folded + before;
    this.waitingShown = '';
    this.spanEnds = caret.place === Place.CodeBlock ? '\n' : spanEnds;
    this.blockEnds = after.slice(this.spanEnds.length);
    this.waiting = caret.blanks;
    this.spans = caret.spans;
    this.last = caret.last;
    this.opening = shapeOf(caret.opening);
    this.fence = caret.fence;
    if (caret.place !== Place.Cell) return;
    const row = before.lastIndexOf('<tr>');
    this.cells = (row >= 0 && (before.slice(row) + after).match(/<td[^>]*>/g)) || [];
  }

  /** Returns false if it has given up. */
  type(more: string): boolean {
    if (this.place === Place.Unknown) return false;
    const text = this.waiting + more;
    this.waiting = this.waitingShown = '';
    let at = 0;
    while (at >= 0 && at < text.length) {
      if (this.place === Place.Gap) at = this.openBlock(text, at);
      else if (this.place === Place.CodeBlock) at = this.typeCodeLine(text, at);
      else at = this.spanEnds.startsWith('</c') ? this.typeCodeSpan(text, at) : this.typeProse(text, at);
    }
    if (at < 0) this.stop();
    return at >= 0;
  }

  private wait(text: string, at: number, shown = ''): number {
    this.waiting = text.slice(at);
    this.waitingShown = shown;
    return text.length - at > MOST_WAITING ? GIVE_UP : text.length;
  }

  private write(html: string, last: string, next: number): number {
    this.head += html;
    this.last = last;
    return next;
  }

  private enter(place: Place, opening: string, start: string, ends: string, next: number): number {
    this.place = place;
    this.opening = opening;
    this.blockEnds = ends;
    return this.write(start, '\n', next);
  }

  private endBlock(next: number): number {
    this.hasEndedBlock = true;
    return this.enter(Place.Gap, '', this.blockEnds, '', next);
  }

  private openBlock(text: string, at: number): number {
    if (text[at] === '\n') return at + 1;
    const end = endOf(NEXT_BLOCK, text, at);
    if (end < 0) return endOf(ONLY_MARKERS, text, at) < 0 ? GIVE_UP : this.wait(text, at);
    if (end === at) return this.enter(Place.Paragraph, '', '<p>', '</p>\n', end);
    if (text[at] === '#') {
      const name = `h${end - at - 1}>`;
      return this.syntax.hasHeadingIds ? GIVE_UP : this.enter(Place.Heading, '', `<${name}`, `</${name}\n`, end);
    }
    if (text[at] === '`') {
      const attribute = end - at > 4 ? ` class="language-${text.slice(at + 3, end - 1)}"` : '';
      this.fence = '```';
      return this.enter(Place.CodeBlock, '', `<pre><code${attribute}>`, '</code></pre>\n', end);
    }
    const name = text[at] === '1' ? 'ol>\n' : 'ul>\n';
    return this.enter(Place.Paragraph, text.slice(at, end), `<${name}<li>`, `</li>\n</${name}`, end);
  }

  private typeCodeLine(text: string, from: number): number {
    const { opening } = this;
    let at = from;
    if (this.last === '\n' && text[at] !== '\n') {
      if (opening === '' && text.startsWith(`${this.fence}\n`, at) && this.blockEnds === '</code></pre>\n')
        return this.endBlock(at + this.fence.length + 1);
      if (endOf(FENCE_START, text, at) >= 0) return text.includes('\n', at) ? GIVE_UP : this.wait(text, at);
      if (!text.startsWith(opening, at)) return GIVE_UP;
      at += opening.length;
    } else if (this.last === '\n' && opening.includes('>')) {
      return GIVE_UP;
    }
    const end = endOf(CODE, text, at);
    const stop = end < text.length ? text[end] : '';
    this.spanEnds = stop === '\n' ? '' : '\n';
    if (stop === '' || stop === '\n') return this.write(text.slice(at, end + 1), stop, end + 1);
    return stop < ' ' || stop > '~' ? GIVE_UP : this.write(text.slice(at, end) + escapeHtml(stop), stop, end + 1);
  }

  private typeCodeSpan(text: string, at: number): number {
    const end = endOf(CODE, text, at);
    if (end > at) return this.write(text.slice(at, end), text[end - 1], end);
    const stop = text[at];
    if (stop !== '`') return '<>"&'.includes(stop) ? this.write(escapeHtml(stop), stop, at + 1) : GIVE_UP;
    if (at + 1 === text.length) return this.wait(text, at);
    return text[at + 1] === '`' ? GIVE_UP : this.closeSpan(stop, at + 1);
  }

  private typeProse(text: string, from: number): number {
    let at = from;
    if (this.last === '\n') while (at < text.length && text[at] === ' ') at++;
    const end = endOf(this.words, text, at);
    const stop = end < text.length ? text[end] : '';
    let wordsEnd = end;
    if (stop === '' || stop === '\n' || stop === '|') while (wordsEnd > at && text[wordsEnd - 1] === ' ') wordsEnd--;
    if (wordsEnd > at) this.write(text.slice(at, wordsEnd), text[wordsEnd - 1], 0);
    switch (stop) {
      case '':
        return wordsEnd < end ? this.wait(text, wordsEnd) : end;
      case '\n':
        return wordsEnd < end ? GIVE_UP : this.endLine(text, end);
      case '*':
      case '_':
      case '`':
        return this.typeMark(text, end);
      case '[':
        return this.typeLink(text, end);
      case '|':
        return this.place === Place.Cell && this.spans.length === 0 ? this.endCell(text, end) : GIVE_UP;
      case ':':
        if (end + 1 === text.length) return this.wait(text, end, stop);
        return text[end + 1] <= ' ' || text[end + 1] === '*' ? this.write(stop, stop, end + 1) : GIVE_UP;
      case '"':
      case '>':
        return this.syntax.isSmart || this.last === '\n' ? GIVE_UP : this.write(escapeHtml(stop), stop, end + 1);
      default:
        return GIVE_UP;
    }
  }

  private typeMark(text: string, at: number): number {
    const { last, spans } = this;
    let end = at + 1;
    while (end < text.length && text[end] === text[at]) end++;
    if (end === text.length) return this.wait(text, at);
    const mark = text.slice(at, end);
    const next = text[end];
    const tags = SPAN_TAGS[mark];
    if (tags === undefined) return GIVE_UP;
    const opens = mark === '`' ? next > ' ' : (last <= ' ' || last === '(') && isWordCharacter(next);
    if (opens) {
      spans.push(mark);
      this.spanEnds = tags[1] + this.spanEnds;
      return this.write(tags[0], mark[0], end);
    }
    if (spans.at(-1) === mark && last > ' ' && ' \n.,:;)!?'.includes(next)) return this.closeSpan(mark, end);
    return mark === '_' && isWordCharacter(last) && isWordCharacter(next) ? this.write(mark, mark, end) : GIVE_UP;
  }

  private closeSpan(mark: string, next: number): number {
    const tag = SPAN_TAGS[mark][1];
    this.spans.pop();
    this.spanEnds = this.spanEnds.slice(tag.length);
    return this.write(tag, mark[0], next);
  }

  private typeLink(text: string, at: number): number {
    const { syntax, last } = this;
    LINK.lastIndex = at;
    const match = last === '!' || syntax.isSmart ? null : LINK.exec(text);
    if (match === null) return GIVE_UP;
    const [all, words, url] = match;
    const end = at + all.length;
    if (url !== undefined && all.endsWith(')'))
      return syntax.changesLinks || url.includes('%') ? GIVE_UP : this.write(`<a href="${url}">${words}</a>`, ')', end);
    if (isWordCharacter(last)) return GIVE_UP;
    if (end === text.length) return this.wait(text, at, words);
    return syntax.hasDefinitions || last === '\n' ? GIVE_UP : this.write(all, ']', end);
  }

  private endCell(text: string, at: number): number {
    const { blockEnds, cells } = this;
    if (blockEnds.startsWith('</td>\n<td')) {
      const end = blockEnds.indexOf('>', '</td>'.length) + 1;
      return this.enter(Place.Cell, '', blockEnds.slice(0, end), blockEnds.slice(end), at + 1);
    }
    const end = endOf(NEXT_ROW, text, at);
    if (end < 0 || end === text.length)
      return end >= 0 || endOf(ROW_END, text, at) >= 0 ? this.wait(text, at) : GIVE_UP;
    if (cells.length === 0 || blockEnds !== '</td>\n</tr>\n</tbody>\n</table>\n') return GIVE_UP;
    const rest = cells.join('</td>\n').slice(cells[0].length) + blockEnds;
    return this.enter(Place.Cell, '', `</td>\n</tr>\n<tr>\n${cells[0]}`, rest, end);
  }

  private endLine(text: string, at: number): number {
    const { blockEnds, place, syntax } = this;
    const next = at + 1;
    const isGap = next < text.length && text[next] === '\n';
    const isWhole = this.spans.length === 0;
    if (place === Place.Cell || this.last === '\n' || !syntax.hasBlocks) return GIVE_UP;
    if (place === Place.Heading)
      return isWhole && blockEnds.length === '</h1>\n'.length ? this.endBlock(next) : GIVE_UP;
    if (isGap && blockEnds === '</p>\n') return isWhole ? this.endBlock(next) : GIVE_UP;
    const end = endOf(NEXT_LINE, text, next);
    const from = isGap ? next + 1 : next;
    const opening = end < 0 ? '#' : shapeOf(text.slice(from, end));
    const isItem = /[-*.] $/.test(opening);
    if (isItem && opening === this.opening && isWhole) {
      if (blockEnds.startsWith('</p>\n</li>')) return this.write('</p>\n</li>\n<li>\n<p>', '\n', end);
      return !isGap && blockEnds.startsWith('</li>') ? this.write('</li>\n<li>', '\n', end) : GIVE_UP;
    }
    if (!isGap && !isItem && (opening === '> ' ? blockEnds === '</p>\n</blockquote>\n' : end >= 0))
      return syntax.joinsLines && PLAIN_ENDS.test(blockEnds) ? this.write('\n', '\n', end) : GIVE_UP;
    if (endOf(NEXT_BLOCK, text, from) < 0) return endOf(ONLY_MARKERS, text, next) < 0 ? GIVE_UP : this.wait(text, at);
    const isOutermost = isItem ? blockEnds === '</p>\n' : PLAIN_ENDS.test(blockEnds);
    return isWhole && isOutermost ? this.endBlock(from) : GIVE_UP;
  }
}
