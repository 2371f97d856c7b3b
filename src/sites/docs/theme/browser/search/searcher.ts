// Answers a query with sections. The index ranks them, and the text of the best few then settles their order.
import { type GroupIndex, type SiteIndex, TEXT_SIZE } from '../../../search/files.ts';
import { Group, type Load, type Passage } from './group.ts';
import { findMatches, type Match } from './matches.ts';
import { parseQuery, type Query, stemOf } from './query.ts';
import { wordsOf } from './words.ts';

/** What one round of a query may load: its terms, and those with its passages. */
const TERM_BYTES = 120_000;
const ROUND_BYTES = 220_000;
const FEWEST_RESULTS = 5;
const MOST_RESULTS = 10;

export interface Answer {
  query: Query;
  results: Passage[];
  hasMore: boolean;
}

function stemsOf(text: string): string {
  return ` ${wordsOf(text)
    .flatMap(({ parts }) => parts.map(({ term }) => stemOf(term)))
    .join(' ')} `;
}

/** The index does not know the order of words, nor what else a heading says. */
function closeness({ heading, text }: Passage, { stems }: Query): number {
  const [inHeading, inText] = [stemsOf(heading), stemsOf(text)];
  const headingStems = inHeading.trim().split(' ');
  const shareOfHeading = headingStems.filter((stem) => stems.includes(stem)).length / headingStems.length;
  const pairs = stems.slice(1).map((stem, i) => ` ${stems[i]} ${stem} `);
  const shareOfPairs = (within: string): number =>
    pairs.filter((pair) => within.includes(pair)).length / Math.max(1, pairs.length);
  return 1 + 0.3 * shareOfHeading + 0.3 * shareOfPairs(inHeading) + 0.3 * shareOfPairs(inText);
}

/** The first of `matches`, as many as `bytes` of their text allow. */
function affordable(matches: Match[], groups: Group[], bytes: number): Match[] {
  const files = new Set<string>();
  const taken: Match[] = [];
  for (const match of matches.slice(0, MOST_RESULTS)) {
    files.add(`${groups.indexOf(match.group)}/${match.group.locate(match.passage)[0]}`);
    if (taken.length >= FEWEST_RESULTS && files.size * TEXT_SIZE > bytes) break;
    taken.push(match);
  }
  return taken;
}

export class Searcher {
  private readonly load: Load;

  constructor(load: Load) {
    this.load = load;
  }

  /** Each round gives the next few sections, and reads more of a large index. */
  async *search(text: string): AsyncGenerator<Answer, void> {
    const query = parseQuery(text);
    const { groups, partSize } = await this.open();
    const seen = new Set<string>();
    const keyOf = ({ group, passage }: Match): string => `${groups.indexOf(group)} ${passage}`;
    for (let round = 1; ; round++) {
      const allowance = (round * TERM_BYTES) / partSize;
      const { matches, isPartial, partsRead } = await findMatches(groups, query, allowance);
      const left = matches.slice(0, seen.size + MOST_RESULTS + 1).filter((match) => !seen.has(keyOf(match)));
      const taken = affordable(left, groups, round * ROUND_BYTES - partsRead * partSize);
      const scored = await Promise.all(
        taken.map(async (match) => {
          seen.add(keyOf(match));
          const passage = await match.group.passage(match.passage);
          return { passage, score: match.score * closeness(passage, query) };
        }),
      );
      scored.sort((a, b) => b.score - a.score);
      // A long section is several passages.
      const results = scored.map(({ passage }) => passage).filter(({ url }) => !seen.has(url) && seen.add(url));
      const hasMore = left.length > taken.length || (isPartial && taken.length >= FEWEST_RESULTS);
      if (results.length > 0 || !hasMore) yield { query, results, hasMore };
      if (!hasMore) return;
    }
  }

  async open(): Promise<{ groups: Group[]; partSize: number }> {
    const { load } = this;
    const { groups: length, partSize } = (await load('index.js')) as SiteIndex;
    const groups = Array.from(
      { length },
      async (_, i) => new Group(i, (await load(`${i}/index.js`)) as GroupIndex, load),
    );
    return { groups: await Promise.all(groups), partSize };
  }
}
