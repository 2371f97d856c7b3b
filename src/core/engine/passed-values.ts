// The values that a scanner has passed for its next call. Some dialects ask often, so a call allocates nothing.

const passed: unknown[] = [];
let count = 0;
/** One for each number of values. */
const lists: unknown[][] = [];

export function pass(value: unknown): void {
  passed[count++] = value;
}

/** The list is good until the next call. Empty it after use, or it would keep a spent engine's memory. */
export function borrowValues(): unknown[] {
  lists[count] ??= passed.slice(0, count);
  const list = lists[count];
  for (let i = 0; i < count; i++) {
    list[i] = passed[i];
    passed[i] = undefined;
  }
  count = 0;
  return list;
}

export function takeValues(): unknown[] {
  const list = passed.splice(0, count);
  count = 0;
  return list;
}
