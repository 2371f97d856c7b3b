// Finds a value in a document's metadata, as the text that a page prints.
import type { Meta } from '../core/options.ts';

function describe(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) return value.map((item) => (typeof item === 'object' ? '' : String(item))).join(', ');
  return typeof value === 'object' ? '' : String(value);
}

/** `path` is a key, or keys joined by dots. */
export function metaText(meta: Meta, path: string): string {
  if (Object.hasOwn(meta, path)) return describe(meta[path]);
  if (!path.includes('.')) return '';
  let value: unknown = meta;
  for (const key of path.split('.')) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return '';
    value = (value as Record<string, unknown>)[key];
  }
  return describe(value);
}
