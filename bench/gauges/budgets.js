// The budgets, in milliseconds. Work that is larger than a budget's own measure gets more in proportion.
import { KB, MB } from '../support/units.js';

export const DOCUMENT_MS = 30;
export const SITE_MS = 400;
export const FULL_SIZES = { coldBytes: 100 * KB, warmBytes: MB, pages: 1000 };
const SITE_BYTES = 10 * MB;

export function firstCallBudget(bytes) {
  return DOCUMENT_MS * Math.max(1, bytes / FULL_SIZES.coldBytes);
}

export function warmBudget(bytes, documents) {
  return DOCUMENT_MS * Math.max(1, bytes / FULL_SIZES.warmBytes, documents / FULL_SIZES.pages);
}

export function siteBudget(bytes, pages) {
  return SITE_MS * Math.max(1, bytes / SITE_BYTES, pages / FULL_SIZES.pages);
}
