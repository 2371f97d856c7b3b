// The lines that start with a pipe, such as `| href tag /url`.

import { Byte, skipRun, spells } from '../../../engine/bytes.ts';
import { IntList } from '../../../engine/int-list.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { findAny, findByte } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import type { Blocks } from './blocks.ts';
import type { Context } from './context.ts';

const WORD_END = new TextRules(' "');

export class Directives {
  private readonly context: Context;
  private readonly blocks: Blocks;
  /** The start and end of each word. */
  private readonly words: IntList = new IntList();

  constructor(context: Context, blocks: Blocks) {
    this.context = context;
    this.blocks = blocks;
  }

  /** Carries out the directive whose words are src[from, to). A line that is none serves as a comment. */
  apply(src: Bytes, from: i32, to: i32): void {
    const { blocks, words } = this;
    const { links, commands } = this.context;
    blocks.closeList();
    this.split(src, from, to);
    if (this.is(src, 'href', 2)) {
      links.link(src, words.items, blocks.reach);
    } else if (this.is(src, 'rewrite', 2)) {
      commands.rewrite(src, words, blocks.reach);
    } else if (this.is(src, 'embed', 1)) {
      blocks.beforeChild();
      commands.embed(src, words);
    }
  }

  private is(src: Bytes, name: string, fewestArguments: i32): boolean {
    const { items, length } = this.words;
    return length / 2 > fewestArguments && spells(src, items[0], items[1], name);
  }

  private split(src: Bytes, from: i32, to: i32): void {
    const { words } = this;
    words.length = 0;
    let at = skipRun(src, from, to, Byte.Space);
    while (at < to) {
      const quotes = src[at] === Byte.Quote ? 1 : 0;
      const wordEnd = quotes === 1 ? findByte(src, at + 1, to, Byte.Quote) : findAny(src, at, to, WORD_END);
      words.push(at + quotes);
      words.push(wordEnd);
      at = skipRun(src, wordEnd + quotes, to, Byte.Space);
    }
  }
}
