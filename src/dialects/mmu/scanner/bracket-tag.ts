import { ABSENT, ByteMap } from '../../../core/byte-map.ts';
import { Byte, isEscape, skipWhitespace, spells, startsWith, trimWhitespaceEnd } from '../../../core/bytes.ts';
import { IntList } from '../../../core/int-list.ts';
import { findAny, findByte } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { encodeUtf8 } from '../../../core/utf8.ts';
import { isWord } from './text.ts';

/** What a tag's first field makes it. Those from `Include` on can fill a line. */
export const enum TagKind {
  None,
  Anchor,
  Page,
  External,
  File,
  Resource,
  Image,
  Tag,
  Include,
  Toc,
  TagList,
  BlogOverview,
  BlogList,
  BlogNav,
  GitCheckout,
  GitCommits,
}

const KEYWORDS: Readonly<Record<string, TagKind>> = {
  'http:': TagKind.External,
  'https:': TagKind.External,
  'ftp:': TagKind.External,
  'mailto:': TagKind.External,
  'file:': TagKind.File,
  'res:': TagKind.Resource,
  'img:': TagKind.Image,
  'tag:': TagKind.Tag,
  'rawinclude:': TagKind.Include,
  toc: TagKind.Toc,
  taglist: TagKind.TagList,
  'taglist:': TagKind.TagList,
  'blog-overview': TagKind.BlogOverview,
  'blog-list': TagKind.BlogList,
  'blog-nav': TagKind.BlogNav,
  'git-repo-checkout:': TagKind.GitCheckout,
  'git-repo-commits:': TagKind.GitCommits,
};

const STOPS = new TextRules('\\[]|');
let keywords: ByteMap | undefined;

function createKeywords(): ByteMap {
  const map = new ByteMap();
  for (const [word, kind] of Object.entries(KEYWORDS)) map.set(encodeUtf8(word), 0, word.length, kind);
  return map;
}

/** The fields of the bracket tag that was read last, as trimmed ranges of the source. */
export class BracketTag {
  /** The tag is src[from, to), brackets included. */
  from = 0;
  to = 0;
  kind: TagKind = TagKind.None;
  /** Where the first field goes on after its prefix. */
  targetFrom = 0;
  /** The value that `findAttribute` found. */
  valueFrom = 0;
  valueTo = 0;
  private readonly fields = new IntList();

  get fieldCount(): number {
    return this.fields.length >> 1;
  }

  /** A field that is missing is empty. */
  fieldFrom(index: number): number {
    return index * 2 < this.fields.length ? this.fields.items[index * 2] : this.to;
  }

  fieldTo(index: number): number {
    return index * 2 < this.fields.length ? this.fields.items[index * 2 + 1] : this.to;
  }

  /** Reads the tag that the `[` at `opener` starts, if it has an end. The search stops at the next `[`. */
  read(src: Uint8Array, opener: number, to: number): boolean {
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
  findAttribute(src: Uint8Array, key: string): boolean {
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

  valueIs(src: Uint8Array, word: string): boolean {
    return spells(src, this.valueFrom, this.valueTo, word);
  }

  private classify(src: Uint8Array, from: number, to: number): TagKind {
    this.targetFrom = from;
    if (src[from] === Byte.Hash) {
      this.targetFrom++;
      return isWord(src, from + 1, to) ? TagKind.Anchor : TagKind.None;
    }
    keywords ??= createKeywords();
    const colon = findByte(src, from, to, Byte.Colon);
    const keywordEnd = Math.min(colon + 1, to);
    const kind = keywords.get(src, from, keywordEnd);
    if (kind === ABSENT) return colon === to && isWord(src, from, to) ? TagKind.Page : TagKind.None;
    this.targetFrom = skipWhitespace(src, keywordEnd, to);
    return colon === to || this.targetFrom < to ? kind : TagKind.None;
  }
}
