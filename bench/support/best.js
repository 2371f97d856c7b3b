// Noise only ever adds, so the least of several samples is the nearest to the truth.

/** The lesser of each figure. `best` may be undefined. */
export function keepBest(best, sample) {
  const lesser = ([key, value]) => [key, best?.[key] < value ? best[key] : value];
  return Object.fromEntries(Object.entries(sample).map(lesser));
}

/** Runs the samplers in turn, `rounds` times, so that a slow spell hits them all. Resolves to the best of each. */
export async function bestOfRounds(rounds, samplers) {
  const best = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, sample] of Object.entries(samplers)) best[name] = keepBest(best[name], await sample());
  }
  return best;
}
