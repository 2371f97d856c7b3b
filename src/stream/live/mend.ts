// Finishes the inline Markdown at the end of a text that is still being written: emphasis and code are closed, a link
// shows only its words, and what cannot be shown yet is left out. It only has to be right for what people write.

import type { Syntax } from './syntax.ts';

/** What the text's end is in. */
export const enum Ending {
  /** Words or code that more letters would only extend. */
  Open,
  /** Something that the next character may change. */
  Undecided,
}

export interface Mended {
  text: string;
  /** The runs that are still open, the innermost last. */
  open: string[];
  ending: Ending;
}

const NOTABLE = /[\\`*_~[\]<$|]/g;
/** The last word, if more letters could change what it is. */
const UNDECIDED_WORD = /:.|[@&]|www\.|[*_~`\]>$\\|}#]$/;
const WORD = /[\p{L}\p{N}]/u;
const TAG = /<(?:[a-zA-Z/!?][^<>]*(>|$)|$)/y;
const TARGET = /\((?:\\.|[^()\\\n]|\([^()\n]*\))*(?:(\))|\\?$|\([^()\n]*$)|\[[^[\]\n]*(?:(\])|$)/y;
const DOLLARS =
  /\$\$[\s\S]*?(?:(\$\$)|$)|\$(?:[^\s$][^$\n]*?(?<!\s)|[^\s$])(\$)|\$(?:[^\s\d$][^$\n]*|\d+[a-z^_\\+=][^$\n]*)?$/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function endOfRun(text: string, at: number): number {
  let end = at + 1;
  while (text[end] === text[at]) end++;
  return end;
}

function isWord(character: string | undefined): boolean {
  return character !== undefined && character > '/' && WORD.test(character);
}

/** The end of the code span that text[from, to) opens, or -1. */
function endOfCode(text: string, from: number, to: number): number {
  for (let at = text.indexOf('`', to); at >= 0; ) {
    const end = endOfRun(text, at);
    if (end - at === to - from) return end;
    at = text.indexOf('`', end);
  }
  return -1;
}

/** Pairs the run text[from, to) with those that are open, or opens it. */
function pair(open: string[], text: string, from: number, to: number): void {
  const mark = text[from];
  const before = text[from - 1] ?? ' ';
  const after = text[to] ?? ' ';
  let length = to - from;
  if (before > ' ' && (!isWord(after) || (mark !== '_' && (isWord(before) || after > '\u2e7f')))) {
    for (let i = open.length - 1; i >= 0 && length > 0; i--) {
      if (open[i][0] !== mark) continue;
      const used = Math.min(length, open[i].length);
      length -= used;
      open[i] = open[i].slice(used);
      open.length = open[i] === '' ? i : i + 1;
    }
    if (length < to - from) return;
  }
  // Inside a word it is more likely a product, a name or a pattern.
  const isInWord = isWord(before) && (mark === '_' || length === 1 || !isWord(after));
  if (after > ' ' && !isInWord && (mark !== '~' || length === 2)) open.push(text.slice(from, to));
}

/** `text` is the content of the last block, or with `isRow` of a table's last row. Unless `mayGoOn`, a blank follows it. */
export function mendSpans(text: string, syntax: Syntax, isRow: boolean, mayGoOn: boolean): Mended {
  const open: string[] = [];
  /** For each open bracket, its place and how many runs were open before it. */
  const brackets: [at: number, depth: number][] = [];
  let end = text.length;
  let ending = Ending.Open;
  let ticks = '';
  NOTABLE.lastIndex = 0;
  while (NOTABLE.test(text)) {
    const at = NOTABLE.lastIndex - 1;
    const mark = text[at];
    let next = at + 1;
    if (mark === '`') {
      const runEnd = endOfRun(text, at);
      next = endOfCode(text, at, runEnd);
      if (next < 0 && runEnd < end) {
        ticks = text.slice(at, runEnd);
        while (text[end - 1] === '`') end--;
        if (end < text.length) ending = Ending.Undecided;
        break;
      }
    } else if (mark === '\\') {
      const closer = syntax.hasMathBrackets ? { '(': '\\)', '[': '\\]' }[text[next]] : undefined;
      if (closer === undefined) next = next === end ? -1 : next + 1;
      else next = text.includes(closer, next) ? text.indexOf(closer, next) + 2 : -1;
    } else if (mark === '<' || mark === '$') {
      const match = mark === '<' ? matchAt(TAG, text, at) : syntax.hasDollars ? matchAt(DOLLARS, text, at) : null;
      if (match !== null) next = match[1] || match[2] ? at + match[0].length : -1;
    } else if (mark === '[') {
      brackets.push([at, open.length]);
    } else if (mark === ']') {
      if (brackets.length === 0) continue;
      const [from, depth] = brackets[brackets.length - 1];
      const target = matchAt(TARGET, text, next);
      const isIndex = isWord(text[from - 1]) || text[from + 1] === '^' || text[at - 1] === ']';
      if (target === null ? next === end && mayGoOn && !isIndex : !target[1] && !target[2]) {
        end = at;
        ending = Ending.Undecided;
        break;
      }
      brackets.pop();
      if (target !== null) {
        open.length = Math.min(open.length, depth);
        next += target[0].length;
      }
    } else if (mark === '|') {
      if (isRow) open.length = brackets.length = 0;
    } else if (mark !== '~' || syntax.hasStrikes) {
      next = endOfRun(text, at);
      if (next === end && mayGoOn) next = -1;
      else pair(open, text, at, next);
    }
    if (next < 0) {
      end = at;
      ending = Ending.Undecided;
      break;
    }
    NOTABLE.lastIndex = next;
  }
  let shown = '';
  let [from, to] = [0, end];
  for (const [at, depth] of brackets) {
    ending = Ending.Undecided;
    if (text[at - 1] === '!' || text[at + 1] === '^') {
      // An image or a note's name has nothing to show yet.
      to = Math.min(to, text[at - 1] === '!' ? at - 1 : at);
      open.length = Math.min(open.length, depth);
      ticks = '';
    } else if (at < to) {
      shown += text.slice(from, at);
      from = at + 1;
    }
  }
  shown += text.slice(from, to);
  if (ticks !== '') {
    open.push(ticks);
  } else if (ending === Ending.Open) {
    const word = shown.slice(shown.lastIndexOf(' ') + 1);
    if (mayGoOn && word.includes('&')) shown = shown.replace(/&#?\w*$/, '');
    if (mayGoOn && syntax.hasEmoji) shown = shown.replace(/(?<!\w):[\w+-]*$/, '');
    if (syntax.hasAttributes) shown = shown.replace(/\{(?:[#.:][^{}\n]*)?$/, '');
    if (shown.length < end || word === '' || UNDECIDED_WORD.test(word)) ending = Ending.Undecided;
  }
  return { text: shown, open, ending };
}
