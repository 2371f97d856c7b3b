// Splits a bracket tag into its fields, as in [img:wheel.png||alt=The wheel].

import { ABSENT } from '../../../engine/byte-map.ts';
import {
  Byte,
  isEscape,
  isLetter,
  skipWhitespace,
  spells,
  startsWith,
  trimWhitespaceEnd,
} from '../../../engine/bytes.ts';
import { IntList } from '../../../engine/int-list.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { findAny, findByte } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { TagKind } from './protocol.ts';
import { isWord } from './text.ts';
import { WordTable } from './word-table.ts';

const STOPS = new TextRules('\\[]|');
const KEYWORDS = new WordTable();

function addKeywords(): void {
  KEYWORDS.addWords(TagKind.External, 'http: https: ftp: mailto:');
  KEYWORDS.addWords(TagKind.File, 'file:');
  KEYWORDS.addWords(TagKind.Resource, 'res:');
  KEYWORDS.addWords(TagKind.Image, 'img:');
  KEYWORDS.addWords(TagKind.Tag, 'tag:');
  KEYWORDS.addWords(TagKind.Include, 'rawinclude:');
  KEYWORDS.addWords(TagKind.Toc, 'toc');
  KEYWORDS.addWords(TagKind.TagList, 'taglist taglist:');
  KEYWORDS.addWords(TagKind.BlogOverview, 'blog-overview');
  KEYWORDS.addWords(TagKind.BlogList, 'blog-list');
  KEYWORDS.addWords(TagKind.BlogNav, 'blog-nav');
  KEYWORDS.addWords(TagKind.GitCheckout, 'git-repo-checkout:');
  KEYWORDS.addWords(TagKind.GitCommits, 'git-repo-commits:');
}

/** The fields of the bracket tag that was read last, as trimmed ranges of the source. */
export class BracketTag {
  /** The tag is src[from, to), brackets included. */
  from: i32 = 0;
  to: i32 = 0;
  kind: TagKind = TagKind.None;
  /** Where the first field goes on after its prefix. */
  targetFrom: i32 = 0;
  /** The value that `findAttribute` found. */
  valueFrom: i32 = 0;
  valueTo: i32 = 0;
  private readonly fields: IntList = new IntList();

  get fieldCount(): i32 {
    return this.fields.length >> 1;
  }

  /** Where the part of the first field starts that is the URL, and that stands in for a missing label. */
  get shownFrom(): i32 {
    return this.kind === TagKind.File || this.kind === TagKind.Resource ? this.targetFrom : this.fieldFrom(0);
  }

  /** A field that is missing is empty. */
  fieldFrom(index: i32): i32 {
    return index * 2 < this.fields.length ? this.fields.items[index * 2] : this.to;
  }

  fieldTo(index: i32): i32 {
    return index * 2 < this.fields.length ? this.fields.items[index * 2 + 1] : this.to;
  }

  /** Reads the tag that the `[` at `opener` starts, if it has an end. The search stops at the next `[`. */
  read(src: Bytes, opener: i32, to: i32): boolean {
    this.fields.length = 0;
    let fieldFrom = opener + 1;
    for (let at = findAny(src, fieldFrom, to, STOPS); at < to; at = findAny(src, at + 1, to, STOPS)) {
      const byte = src[at];
      if (byte === Byte.OpenBracket) break;
      if (byte === Byte.Backslash) {
        if (isEscape(src, at, to)) at++;
        continue;
      }
      const from = skipWhitespace(src, fieldFrom, at);
      this.fields.push(from);
      this.fields.push(trimWhitespaceEnd(src, from, at));
      fieldFrom = at + 1;
      if (byte === Byte.Pipe) continue;
      this.from = opener;
      this.to = at + 1;
      this.kind = this.classify(src, this.fieldFrom(0), this.fieldTo(0));
      return true;
    }
    return false;
  }

  /** Finds the last `key=value`. Attributes start in the second field of a line tag, and otherwise in the third. */
  findAttribute(src: Bytes, key: string): boolean {
    const first = this.kind >= TagKind.Include ? 1 : 2;
    for (let index = this.fieldCount - 1; index >= first; index--) {
      const from = this.fieldFrom(index);
      const to = this.fieldTo(index);
      if (!startsWith(src, from, to, key)) continue;
      const equals = skipWhitespace(src, from + key.length, to);
      if (equals === to || src[equals] !== Byte.Equals) continue;
      this.valueFrom = skipWhitespace(src, equals + 1, to);
      this.valueTo = to;
      return true;
    }
    return false;
  }

  valueIs(src: Bytes, word: string): boolean {
    return spells(src, this.valueFrom, this.valueTo, word);
  }

  private classify(src: Bytes, from: i32, to: i32): TagKind {
    this.targetFrom = from;
    if (src[from] === Byte.Hash) {
      this.targetFrom++;
      return isWord(src, from + 1, to) ? TagKind.Anchor : TagKind.None;
    }
    if (KEYWORDS.size === 0) addKeywords();
    const colon = findByte(src, from, to, Byte.Colon);
    const keywordEnd = Math.min(colon + 1, to);
    const kind = isLetter(src[from]) ? KEYWORDS.get(src, from, keywordEnd) : ABSENT;
    if (kind === ABSENT) return colon === to && isWord(src, from, to) ? TagKind.Page : TagKind.None;
    this.targetFrom = skipWhitespace(src, keywordEnd, to);
    return colon === to || this.targetFrom < to ? kind : TagKind.None;
  }
}
