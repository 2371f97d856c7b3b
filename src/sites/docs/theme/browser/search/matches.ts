// Finds the passages that answer a query, and scores them. On a large site it reads the likeliest groups first.
import { type Entry, type Group, readPostings } from './group.ts';
import { fitOf, type Query, type Sought } from './query.ts';

/** The most parts of one group that are read for the terms that a word begins. */
const MOST_PARTS_PER_WORD = 4;
/** Puts a passage that has two words of three behind most that have all. */
const MISSING_WORD = 0.4;

export interface Match {
  group: Group;
  passage: number;
  score: number;
  hasEveryWord: boolean;
}

export interface Matches {
  /** The best first. */
  matches: Match[];
  /** Some of the index was left unread, to stay within the allowance. */
  isPartial: boolean;
  partsRead: number;
}

/** The parts that could hold a term that fits, the likeliest first. */
function partsFor(group: Group, { term, start, longer }: Sought): number[] {
  const parts = new Set([group.partOf(term), group.partOf(start)]);
  const last = group.partOf(longer > 0 || start !== term ? `${start}\xff` : term);
  for (let part = group.partOf(term); part <= last && parts.size < MOST_PARTS_PER_WORD; part++) parts.add(part);
  for (let part = group.partOf(start); part <= last && parts.size < MOST_PARTS_PER_WORD; part++) parts.add(part);
  return [...parts];
}

/** What has been read of one group for one query. */
class Reading {
  readonly group: Group;
  readonly parts = new Map<number, Entry[]>();
  /** For each thing that is sought, its weight in each passage that has it. */
  weights: Map<number, number>[] = [];
  private readonly sought: Sought[];

  constructor(group: Group, sought: Sought[]) {
    this.group = group;
    this.sought = sought;
  }

  unread(sought: Sought[], most?: number): number[] {
    const parts = new Set(sought.flatMap((one) => partsFor(this.group, one).slice(0, most)));
    return [...parts].filter((part) => !this.parts.has(part));
  }

  async read(parts: number[]): Promise<void> {
    await Promise.all(parts.map(async (part) => this.parts.set(part, await this.group.entries(part))));
    const entries = [...this.parts.values()].flat();
    this.weights = this.sought.map((sought) => {
      const weights = new Map<number, number>();
      for (const [term, postings] of entries) {
        const fit = fitOf(sought, term);
        if (fit > 0)
          readPostings(postings, (at, weight) => weights.set(at, Math.max(weights.get(at) ?? 0, fit * weight)));
      }
      return weights;
    });
  }

  best(sought: Sought): number {
    return [...this.weights[this.sought.indexOf(sought)].values()].reduce((a, b) => Math.max(a, b), 0);
  }
}

/** A rare term counts for more. Only the groups in which it was looked up can tell. */
function rarityOf(readings: Reading[], sought: Sought, index: number): number {
  let [all, found] = [0, 0];
  for (const reading of readings) {
    if (reading.unread([sought], 1).length > 0) continue;
    all += reading.group.passages;
    found += reading.weights[index].size;
  }
  return Math.log(1 + (all + 1) / (found + 0.5));
}

function score(readings: Reading[], { sought, needed }: Query): Match[] {
  const factors = sought.map((one, i) => one.weight * rarityOf(readings, one, i));
  const matches: Match[] = [];
  for (const { group, weights } of readings) {
    const [sums, covered] = [new Float64Array(group.passages), new Int32Array(group.passages)];
    for (const [i, found] of weights.entries()) {
      for (const [passage, weight] of found) {
        sums[passage] += factors[i] * weight;
        covered[passage] |= sought[i].covers;
      }
    }
    for (const [passage, sum] of sums.entries()) {
      if (sum === 0) continue;
      const missing = needed.filter((bits) => (covered[passage] & bits) !== bits).length;
      if (missing <= needed.length / 3)
        matches.push({ group, passage, score: sum * MISSING_WORD ** missing, hasEveryWord: missing === 0 });
    }
  }
  return matches.sort((a, b) => b.score - a.score);
}

/** `allowance` is how many parts to read. It is passed for one word in every group, and until something is found. */
export async function findMatches(groups: Group[], query: Query, allowance: number): Promise<Matches> {
  const { sought } = query;
  const readings = groups.map((group) => new Reading(group, sought));
  const partsRead = (): number => readings.reduce((sum, { parts }) => sum + parts.size, 0);
  /** Reads from each in turn while the limit allows. */
  const read = async (order: Reading[], wanted: Sought[], limit: number, most?: number): Promise<void> => {
    let spent = partsRead();
    const reads = order.map((reading) => {
      const parts = reading.unread(wanted, most);
      spent += parts.length;
      return parts.length > 0 && spent <= limit ? reading.read(parts) : undefined;
    });
    await Promise.all(reads);
  };
  const unread = (): number => readings.reduce((sum, reading) => sum + reading.unread(sought).length, 0);
  if (unread() <= allowance) await read(readings, sought, allowance);
  else {
    const main = sought.filter(({ isExtra }) => !isExtra);
    // The longest is likely to be the rarest.
    const lead = main.reduce((a, b) => (b.term.length > a.term.length ? b : a));
    await read(readings, [lead], Infinity, 1);
    const order = readings.toSorted((a, b) => b.best(lead) - a.best(lead));
    const promising = order.filter((reading) => reading.best(lead) > 0);
    await read(promising, main, allowance, 1);
    await read(order, main, allowance);
    await read(promising, sought, allowance);
    const isAnswered = (): boolean => score(readings, query).some(({ hasEveryWord }) => hasEveryWord);
    if (!isAnswered()) await read(promising, main, Infinity, 1);
    if (!isAnswered()) await read(order, main, Infinity);
  }
  return { matches: score(readings, query), isPartial: unread() > 0, partsRead: partsRead() };
}
