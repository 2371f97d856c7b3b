// Reads the files of one group of pages: the passages that have a term, and the text of a passage.
import { DIGITS, Kind, Term } from '../../../../../engine/indexer/protocol.ts';
import type { GroupIndex } from '../../../search/files.ts';
import { toBytes } from './words.ts';

/** Gives the value of a file in the search folder. It is asked for the same one many times. */
export type Load = (file: string) => Promise<unknown>;

export type Entry = [term: string, postings: string];

export interface Passage {
  /** From the top of the site, with the heading's id. */
  url: string;
  trail: string;
  title: string;
  heading: string;
  text: string;
}

function linesOf(file: unknown): string[] {
  return (file as string).split('\n').slice(1, -1);
}

export function readPostings(postings: string, take: (passage: number, weight: number) => void): void {
  let [next, value, scale] = [0, 0, 1];
  for (const character of postings) {
    const digit = DIGITS.indexOf(character);
    value += (digit % Term.LastDigits) * scale;
    scale *= Term.LeadingDigits;
    if (digit >= Term.LastDigits) continue;
    next += (value >> Term.WeightBits) + 1;
    take(next - 1, value & Term.HeaviestWeight);
    [value, scale] = [0, 1];
  }
}

export class Group {
  readonly passages: number;
  private readonly bounds: string[];
  private readonly index: GroupIndex;
  private readonly load: (name: string) => Promise<unknown>;

  constructor(number: number, index: GroupIndex, load: Load) {
    this.passages = index.texts.reduce((sum, count) => sum + count, 0);
    this.bounds = index.bounds.split(' ').map(toBytes);
    this.index = index;
    this.load = (name) => load(`${number}/${name}.js?${index.version}`);
  }

  /** The part that would hold this term. */
  partOf(term: string): number {
    return this.bounds.findLastIndex((bound) => bound <= term);
  }

  async entries(part: number): Promise<Entry[]> {
    let term = '';
    return linesOf(await this.load(`terms${part}`)).map((line) => {
      const space = line.indexOf(' ');
      term = term.slice(0, DIGITS.indexOf(line[0])) + toBytes(line.slice(1, space));
      return [term, line.slice(space + 1)];
    });
  }

  /** The file that holds a passage, and its place there. */
  locate(passage: number): [file: number, place: number] {
    const { texts } = this.index;
    let [file, place] = [0, passage];
    while (place >= texts[file]) place -= texts[file++];
    return [file, place];
  }

  async passage(number: number): Promise<Passage> {
    let [file, place] = this.locate(number);
    let [url, trail, title] = ['', '', ''];
    for (const line of linesOf(await this.load(`text${file}`))) {
      const [id, heading, text] = line.slice(1).split('\t');
      if (line.charCodeAt(0) === Kind.Page) [url, trail, title] = [id, heading, text];
      else if (place-- === 0)
        return { url: id ? `${url}#${encodeURIComponent(id)}` : url, trail, title, heading: heading || title, text };
    }
    throw new Error('the search index has changed');
  }
}
