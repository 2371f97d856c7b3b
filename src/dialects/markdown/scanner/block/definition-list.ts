// Lists of definitions. Each line of the paragraph before the first colon is a term.
//
//   Weir
//   : A low dam.
//
// A paragraph may thus turn out to be a term of the list before it, so the last of each is held until another block starts.

import { endsLine, isBlank, skipBlanks } from '../../../../engine/bytes.ts';
import { NO_MATCH } from '../syntax.ts';
import { Frame } from './frames.ts';
import { Indent } from './line.ts';
import { Leaf, NO_RECORD, OPENED_CONTAINER, type ParserState } from './parser-state.ts';
import { Block, Field, TextFlag } from './records.ts';

export class DefinitionLists {
  private readonly parser: ParserState;
  /** The last paragraph that was looked at and its first piece, so that each scan need not walk over them all. */
  private knownLast: i32 = NO_RECORD;
  private knownFirst: i32 = 0;

  constructor(parser: ParserState) {
    this.parser = parser;
  }

  forgetRecords(): void {
    this.knownLast = NO_RECORD;
  }

  open(at: i32): i32 {
    const { parser } = this;
    const { src, end, line, containers } = parser;
    if (!isBlank(src[at + 1]) || endsLine(src, skipBlanks(src, at + 1, end), end)) return NO_MATCH;
    const followsDefinition = containers.hasDefinitionInside(parser.matched);
    const isLoose = followsDefinition ? containers.followsBlankLine : parser.leaf !== Leaf.Paragraph;
    if (followsDefinition) {
      parser.closeTo(parser.matched);
      parser.blocks.reopenSet(Frame.Definition);
    } else if (!this.takeTerms()) {
      return NO_MATCH;
    }
    const outerColumn = line.column;
    line.skipMarker(src, 1);
    const gap = line.indent > Indent.Code ? 1 : line.indent;
    containers.noteText();
    containers.openDefinition(at, line.column + gap - outerColumn, isLoose);
    line.skipColumns(src, gap);
    parser.matched++;
    return OPENED_CONTAINER;
  }

  /** The first record that a later definition may yet change, or the number of records. */
  firstUnsettledRecord(): i32 {
    const { leaf, blocks, paragraph } = this.parser;
    const last = blocks.list.length - Field.Count;
    let first = blocks.list.length;
    if (leaf === Leaf.Paragraph) first = paragraph.firstRecord;
    else if (leaf === Leaf.None && blocks.is(last, Block.Paragraph)) first = this.findFirstPiece(last);
    return blocks.endsFrame(first - Field.Count, Frame.Definition) ? first - Field.Count : first;
  }

  private findFirstPiece(last: i32): i32 {
    if (last === this.knownLast) return this.knownFirst;
    let first = last;
    while (this.parser.blocks.is(first - Field.Count, Block.Piece)) first -= Field.Count;
    this.knownLast = last;
    this.knownFirst = first;
    return first;
  }

  private takeTerms(): boolean {
    const { parser } = this;
    const { blocks } = parser;
    if (parser.matched < parser.containers.depth) return false;
    if (parser.leaf === Leaf.Paragraph) parser.closeLeaf();
    const last = blocks.list.length - Field.Count;
    if (parser.leaf !== Leaf.None || !blocks.is(last, Block.Paragraph)) return false;
    const { items } = blocks.list;
    const before = this.findFirstPiece(last) - Field.Count;
    items[last + Field.Kind] = Block.Terms;
    if (blocks.endsFrame(before, Frame.Definition)) items[before + Field.Kind] = Block.PartEnd;
    else items[last + Field.Detail] |= TextFlag.StartsList;
    return true;
  }
}
