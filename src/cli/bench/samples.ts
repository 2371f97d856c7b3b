// Takes samples, and reduces them to figures. How many are taken never depends on how they come out.
import { attempt } from './report.ts';

/** The figures of one run, by name. */
export type Sample = { ms: number } & Record<string, number>;
export type Sampler = () => Promise<Sample>;

/** The value that `share` of the values lie below, taken between its two neighbours where it falls there. */
export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

/** The same quantile of each figure. No samples give no figures, so that a failed row reads as missing. */
export function quantiles(samples: Sample[] | undefined, share: number): Sample {
  const quantileOf = (key: string) => quantile(samples?.map((sample) => sample[key]) ?? [], share);
  return Object.fromEntries(Object.keys(samples?.[0] ?? {}).map((key) => [key, quantileOf(key)])) as Sample;
}

export function medians(samples: Sample[] | undefined): Sample {
  return quantiles(samples, 0.5);
}

/**
 * Runs the samplers in turn, `rounds` times, so that a slow spell hits them all. Each round starts one further on, so
 * that no place in it belongs to one sampler. One that is undefined is left out, and one that fails is reported and dropped.
 */
export async function inTurns(
  rounds: number,
  samplers: Record<string, Sampler | undefined>,
  label?: string,
): Promise<Record<string, Sample[] | undefined>> {
  const names = Object.keys(samplers).filter((name) => samplers[name] !== undefined);
  const taken: Record<string, Sample[] | undefined> = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      if (taken[name] === undefined) continue;
      const sample = await attempt(label === undefined ? name : `${label}/${name}`, samplers[name] as Sampler);
      taken[name] = sample && [...taken[name], sample];
    }
  }
  return taken;
}
