// Finds a formula in its page's source, by looking for the page's formulas in their order. Only a bad one pays for it.
import { type Place, WHOLE_FILE } from '../../../core/diagnostic.ts';
import { placeInText } from '../../../core/locator.ts';

/** What can stand between the sign that opens a formula and its text: blanks, and the marks of a quotation. */
const OPENING = /(\$`?|\\[([]|math)[\s>]*$/;
const OPENING_REACH = 80;

export class TexLocator {
  private readonly readSource: () => string;
  private source: string | undefined;
  private readonly waiting: string[] = [];
  /** Where the search goes on, and how far lines are counted. */
  private at = 0;
  private lineStart = 0;
  private line = 1;

  constructor(readSource: () => string) {
    this.readSource = readSource;
  }

  add(tex: string): void {
    this.waiting.push(tex);
  }

  /** The whole file, for a formula that is not in the source as it stands, such as one with an escaped `|` in a table. */
  placeOfLast(): Place {
    this.source ??= this.readSource().replace(/\r\n?/g, '\n');
    const { source } = this;
    const offset = this.waiting.splice(0).reduce((_, tex) => this.find(source, tex), -1);
    if (offset < 0) return WHOLE_FILE;
    for (
      let end = source.indexOf('\n', this.lineStart);
      end >= 0 && end < offset;
      end = source.indexOf('\n', end + 1)
    ) {
      this.lineStart = end + 1;
      this.line++;
    }
    const lineEnd = source.indexOf('\n', offset);
    const line = source.slice(this.lineStart, lineEnd < 0 ? undefined : lineEnd);
    return { ...placeInText(line, offset - this.lineStart), line: this.line };
  }

  /** Later lines may be indented in the source, so only the first is looked for. */
  private find(source: string, tex: string): number {
    const start = tex.trim().split('\n', 1)[0].trim();
    for (let at = source.indexOf(start, this.at); start !== '' && at >= 0; at = source.indexOf(start, at + 1)) {
      if (!OPENING.test(source.slice(Math.max(0, at - OPENING_REACH), at))) continue;
      this.at = at + start.length;
      return at;
    }
    return -1;
  }
}
