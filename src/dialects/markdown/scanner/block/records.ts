// The flat records that the parser makes of blocks, for the writer.

import { IntList } from '../../../../engine/int-list.ts';
import { moveInts } from '../../../../engine/memory.ts';
import type { LeafText } from '../leaf-text.ts';
import type { Frame } from './frames.ts';

/** The kinds of record. Containers and the leaves that stream open and close as tags do. */
export const enum Block {
  /** Lines of a paragraph or heading that goes on after a gap in the source. More pieces follow, and then its record. */
  Piece,
  /** The detail holds TextFlags. */
  Paragraph,
  /** The detail holds TextFlags and the level. */
  Heading,
  Rule,
  Quote,
  QuoteEnd,
  /** A list and its first item. The detail is its first number, or BULLETS. */
  TightList,
  LooseList,
  NextItem,
  ListEnd,
  /** The detail is 1 if it is checked. */
  Checkbox,
  /** The detail is the note's index. */
  Footnote,
  FootnoteEnd,
  /** The range is the info string. */
  FencedCode,
  IndentedCode,
  /** Whole lines. The detail is how many spaces stand for the rest of a tab before them. */
  CodeText,
  CodeEnd,
  /** The detail is the HtmlKind. */
  Html,
  HtmlText,
  HtmlEnd,
  /** The range is the delimiter row. The first row that follows is the header. */
  Table,
  TableRow,
  TableEnd,
  /** The marker of an alert, or link definitions that part a paragraph from what follows. */
  Removed,
  /** From here on they are the extensions'. CodeText and CodeEnd follow this one. */
  Math,
  CodeGroup,
  /** As with a list, the kind after the tight one is the loose one. */
  TightDefinition,
  LooseDefinition,
  /** HtmlText that starts with a tag that has the attribute `markdown`. */
  MarkdownTag,
  /** The content of such a tag. The detail is 1 if paragraphs go without their tags. */
  Element,
  /** The detail is the Frame. After PartEnd, another tab or definition of the same set follows. */
  FrameEnd,
  PartEnd,
  /** From here on they hold inline Markdown. The range is the first line. */
  Callout,
  /** The range is the label, and the detail holds TabFlags. */
  Tab,
  /** A paragraph with a term on each line. The detail holds TextFlags. */
  Terms,
}

export const enum TextFlag {
  None = 0,
  LevelMask = 7,
  /** Some line but the last ends in a blank, so that line ends need a look. */
  TrailingBlanks = 8,
  /** It runs into a table, and cmark-gfm unescapes its pipes as if it were a row. */
  BeforeTable = 16,
  StartsList = 32,
  /** Its attributes have been written on the item that it starts. */
  GaveAttributes = 64,
}

export const enum Field {
  Kind = 0,
  From = 1,
  To = 2,
  Detail = 3,
  Count = 4,
}

export const BULLETS = -1;

/** The blocks that are parsed and not yet written, in the order of the source. A record's name is its first index. */
export class Blocks {
  readonly list: IntList = new IntList();

  /* @inline */
  add(kind: Block, from: i32, to: i32, detail: i32): void {
    const record = this.list.add(Field.Count);
    const { items } = this.list;
    items[record + Field.Kind] = kind;
    items[record + Field.From] = from;
    items[record + Field.To] = to;
    items[record + Field.Detail] = detail;
  }

  /** Adds lines of code or HTML, to the last record if they directly follow its own. */
  addLines(kind: Block, from: i32, to: i32, spaces: i32): void {
    const { items, length } = this.list;
    const last = length - Field.Count;
    const follows = last >= 0 && items[last + Field.To] === from && items[last + Field.Kind] === kind;
    if (follows && spaces === 0) items[last + Field.To] = to;
    else this.add(kind, from, to, spaces);
  }

  /** `record` may be before the first. */
  is(record: i32, kind: Block): boolean {
    return record >= 0 && this.list.items[record + Field.Kind] === kind;
  }

  endsFrame(record: i32, frame: Frame): boolean {
    return this.is(record, Block.FrameEnd) && this.list.items[record + Field.Detail] === frame;
  }

  /** If the last record ends a set of tabs or definitions, makes it end only a part, and returns true. */
  reopenSet(frame: Frame): boolean {
    const last = this.list.length - Field.Count;
    if (!this.endsFrame(last, frame)) return false;
    this.list.items[last + Field.Kind] = Block.PartEnd;
    return true;
  }

  /** Gathers the ranges of the records from `first` to `last`, both included. */
  gather(leaf: LeafText, first: i32, last: i32, unescapesPipes: boolean): void {
    const { items } = this.list;
    leaf.beginCopy(items[last + Field.To] - items[first + Field.From]);
    for (let record = first; record <= last; record += Field.Count) {
      if (unescapesPipes) leaf.appendUnescapingPipes(items[record + Field.From], items[record + Field.To]);
      else leaf.append(items[record + Field.From], items[record + Field.To]);
    }
  }

  /** Removes the records [from, to). */
  remove(from: i32, to: i32): void {
    const { list } = this;
    moveInts(list.items, from, list.items, to, list.length);
    list.length -= to - from;
  }

  /** Follows the source when `count` bytes have left its start. */
  sourceMoved(count: i32): void {
    const { items, length } = this.list;
    for (let record = 0; record < length; record += Field.Count) {
      items[record + Field.From] -= count;
      items[record + Field.To] -= count;
    }
  }
}
