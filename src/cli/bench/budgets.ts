// The gate: each median against its budget. Nothing is measured again.
import { medians, type Sample } from './samples.ts';
import type { Timing } from './timing.ts';
import { KB, MB } from './units.ts';

export const DOCUMENT_MS = 30;
export const SITE_MS = 400;
/** The work that the budgets are for. */
export const FULL_SIZES = { coldBytes: 100 * KB, warmBytes: MB, pages: 1000, siteBytes: 10 * MB };
/** A host that takes longer to copy a site of the full size is a slow one. */
const USUAL_COPY_MS = 130;

export interface Verdict {
  /** What was allowed on this host. */
  budgetMs: number;
  /** 1, unless the host is slow. */
  growth: number;
  ok: boolean;
}

export function coldBudget(bytes: number): number {
  return DOCUMENT_MS * Math.max(1, bytes / FULL_SIZES.coldBytes);
}

export function warmBudget(bytes: number, documents: number): number {
  return DOCUMENT_MS * Math.max(1, bytes / FULL_SIZES.warmBytes, documents / FULL_SIZES.pages);
}

export function siteBudget(bytes: number, pages: number): number {
  return SITE_MS * Math.max(1, bytes / FULL_SIZES.siteBytes, pages / FULL_SIZES.pages);
}

/** `copies` are of a site whose budget is `budgetMs`. One that is allowed longer may take as much longer to copy. */
export function slownessOf(copies: Sample[] | undefined, budgetMs: number = SITE_MS): number {
  return copies === undefined ? 1 : Math.max(1, medians(copies).ms / ((USUAL_COPY_MS * budgetMs) / SITE_MS));
}

export function checkBudget({ samples, budgetMs, slowness = 1 }: Timing): Verdict | undefined {
  if (budgetMs === undefined) return undefined;
  return { budgetMs: budgetMs * slowness, growth: slowness, ok: medians(samples).ms <= budgetMs * slowness };
}
