// Headings, as in `%#Broad beans%`, whose id and link to themselves are made from their content.
import type { Doc } from '../../../engine/doc.ts';
import { IntList } from '../../../engine/int-list.ts';
import { Literal } from '../../../engine/literal.ts';
import { MARK_START, skipMark } from '../../../engine/marks.ts';
import type { Output } from '../../../engine/output.ts';
import { findByte } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { Classed, type ClassMarkup } from './classes.ts';
import { Fault, MAX_HEADING_DEPTH } from './protocol.ts';

const ID = new TextRules('', [' ', '_', '"', '&quot;']);
const OPEN = new Literal('<h2 id="');

/** Writes the tags around a heading's content, once that is in the output and its id can be made from it. */
export class Headings {
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly markup: ClassMarkup;
  /** The edges of the output ranges that make up the ids of the open headings. */
  private readonly edges: IntList = new IntList();
  /** For each open heading, the index of its first edge. */
  private readonly firstEdges: IntList = new IntList();

  constructor(doc: Doc, markup: ClassMarkup) {
    this.doc = doc;
    this.out = doc.out;
    this.markup = markup;
  }

  open(at: i32): void {
    if (this.firstEdges.length === MAX_HEADING_DEPTH) this.doc.fail(Fault.HeadingDepth, at);
    this.firstEdges.push(this.edges.length);
    this.edges.push(this.out.length);
  }

  /** Leaves the output from `from` on, which is a tag, out of the innermost heading's id. */
  omitFromId(from: i32): void {
    this.edges.push(from);
    this.edges.push(this.out.length);
  }

  close(): void {
    const { out, edges, markup } = this;
    const first = this.firstEdges.pop();
    const start = edges.items[first];
    const contentEnd = out.length;
    edges.push(contentEnd);
    out.literal(OPEN);
    for (let i = first; i < edges.length; i += 2) this.addToId(edges.items[i], edges.items[i + 1]);
    edges.length = first;
    const idEnd = start + out.length - contentEnd;
    markup.write(Classed.AfterHeadingId);
    out.moveTailTo(contentEnd, start);
    markup.write(Classed.PermalinkOpen);
    out.copy(out.bytes, start + OPEN.length, idEnd);
    markup.write(Classed.HeadingClose);
  }

  private addToId(from: i32, to: i32): void {
    const { out } = this;
    for (let at = from; at < to; ) {
      const mark = findByte(out.bytes, at, to, MARK_START);
      out.text(out.bytes, at, mark, ID);
      at = mark < to ? skipMark(out.bytes, mark) : to;
    }
  }
}
