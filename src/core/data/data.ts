// What the readers of YAML and TOML return, how they fail, and what one text may cost.
import type { Meta } from '../options.ts';

export interface Data {
  values: Meta;
  /** The same shape, for printing: `String` of any scalar but null is what was typed, such as `3.10` or `007`. */
  typed: Meta;
}

export const DATA_LIMITS = {
  /** Of the text. */
  bytes: 2 ** 20,
  depth: 100,
  /** Keys, scalars and collections. An alias counts as all that it stands for, here and in `characters`. */
  nodes: 100_000,
  characters: 4 * 2 ** 20,
} as const;

/** Why a text cannot be read. */
export class DataFault extends Error {
  /** An index into the text. */
  index: number;
  readonly hint: string;

  constructor(message: string, index: number, hint: string) {
    super(message);
    this.index = index;
    this.hint = hint;
  }
}

const LIMIT_HINTS = {
  bytes: 'move the bulk of it to a file of its own',
  depth: 'flatten it, or close the brackets that were left open',
  nodes: 'move the bulk of it to a file of its own, or use fewer aliases',
  characters: 'use fewer aliases of long values',
};

export function overLimit(limit: keyof typeof DATA_LIMITS, index: number): DataFault {
  const most = DATA_LIMITS[limit];
  const what = limit === 'depth' ? `depth limit of ${most} levels` : `limit of ${most} ${limit}`;
  return new DataFault(`It is over the ${what}`, index, LIMIT_HINTS[limit]);
}
