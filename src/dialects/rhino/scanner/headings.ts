import type { Doc } from '../../../core/doc.ts';
import { IntList } from '../../../core/int-list.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { TextRules } from '../../../core/text-rules.ts';
import type { ClassMarkup } from '../classes.ts';

/** A heading holds its content three times, so each level of nesting triples the output. */
const MAX_DEPTH = 4;

const ID = new TextRules('', { ' ': '_', '"': '&quot;' });
const OPEN = new Literal('<h2 id="');

/** Writes the tags around a heading's content, once that is in the output and its id can be made from it. */
export class Headings {
  private readonly doc: Doc;
  private readonly out: Output;
  /** The edges of the output ranges that make up the ids of the open headings. */
  private readonly edges = new IntList();
  /** For each open heading, the index of its first edge. */
  private readonly firstEdges = new IntList();

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
  }

  open(at: number): void {
    if (this.firstEdges.length === MAX_DEPTH) {
      const message = `headings nest more than ${MAX_DEPTH} deep`;
      throw this.doc.error('rhino-heading-depth', at, message, 'close the heading before this one with %');
    }
    this.firstEdges.push(this.edges.length);
    this.edges.push(this.out.length);
  }

  /** Leaves the output from `from` on, which is a tag, out of the innermost heading's id. */
  omitFromId(from: number): void {
    this.edges.push(from);
    this.edges.push(this.out.length);
  }

  close(markup: ClassMarkup): void {
    const { out, edges } = this;
    const first = this.firstEdges.pop();
    const start = edges.items[first];
    const contentEnd = out.length;
    edges.push(contentEnd);
    out.literal(OPEN);
    for (let i = first; i < edges.length; i += 2) out.text(out.bytes, edges.items[i], edges.items[i + 1], ID);
    edges.length = first;
    const idEnd = start + out.length - contentEnd;
    out.literal(markup.afterHeadingId);
    out.moveTailTo(contentEnd, start);
    out.literal(markup.permalinkOpen);
    out.copy(out.bytes, start + OPEN.length, idEnd);
    out.literal(markup.headingClose);
  }
}
