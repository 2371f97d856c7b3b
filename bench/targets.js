// What each figure must reach, and what it aims for. These are shown, and only the budgets fail a run.
import { DOCUMENT_MS, figure, MB, printTable, SITE_MS, size, times, whole } from './shared.js';

const ms = (value) => figure(value) && `${figure(value)} ms`;
const speed = (value) => whole(value) && `${whole(value)} MB/s`;
const atMost = (show, must, aim) => ({ show, must, aim, meets: (value, limit) => value <= limit });
const atLeast = (show, must, aim) => ({ show, must, aim, meets: (value, limit) => value >= limit });

export const TARGETS = {
  markdownToCopy: atMost(times, 2, 1.5),
  toPeerLoop: atMost(times, 1),
  siteToCopy: atMost(times, 2.5, 2),
  storyToCopy: atMost(times, 3, 2),
  docsToCopy: atMost(times, undefined, 2.5),
  siteTime: atMost(ms, SITE_MS),
  twoJobs: atLeast(times, 1.35, 1.45),
  coldLead: atLeast(times, 1.3, 2),
  coldTime: atMost(ms, DOCUMENT_MS, 8),
  warmLead: atLeast(times, 2, 3),
  extensions: atLeast(times, 0.7, 0.9),
  hooks: atLeast(times, 5),
  live: atMost(times, 20),
  /** The cost of a byte or a page in a large input, over that in a small one. Caches alone raise it a little. */
  linear: atMost(times, 1.5),
  /** Their Must is to be no slower than the build before. */
  prose: { ...atLeast(speed, undefined, 500), keepsUp: true },
  dense: { ...atLeast(speed, undefined, 200), keepsUp: true },
  pipeMemory: atMost(size, 150 * MB),
  siteMemory: atMost(size, 400 * MB),
  rebuild: atMost(times, 0.2),
};

export function verdictOf({ must, aim, meets }, value) {
  if (must !== undefined && !meets(value, must)) return 'MISSED';
  if (aim !== undefined && meets(value, aim)) return 'meets the aim';
  return must === undefined ? 'short of the aim' : 'ok';
}

/** Gathers a run's figures for its last table. */
export class Scorecard {
  #rows = [];

  /** A figure that could not be measured is left out. `before` is that of the --before build. */
  add(work, target, value, before) {
    if (!Number.isFinite(value)) return;
    const { show, aim, keepsUp } = target;
    const must = keepsUp && Number.isFinite(before) ? before : target.must;
    const Result = verdictOf({ ...target, must }, value);
    this.#rows.push({
      Work: work,
      Before: show(before),
      Figure: show(value),
      Must: show(must),
      Aim: show(aim),
      Result,
    });
  }

  print() {
    printTable('Against the targets', this.#rows);
  }
}
