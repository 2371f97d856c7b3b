// A site path names a place in the output folder: its parts are joined by `/`, and none is empty, `.` or `..`.

import { escapeUrl } from '../../dialects/mmu/plain.ts';
import { compareBytes } from '../../system/files.ts';

const PLAIN_NAME = /^[\w./-]+$/;
const EMPTY_OR_DOTTED_PART = /(?:^|\/)\.{0,2}(?:\/|$)/;

/** Resolves a path in a tag of a page in `folder`. Undefined if it climbs above the top. */
export function resolveSitePath(written: string, folder: string): string | undefined {
  const joined = written.startsWith('/') ? written.slice(1) : folder + written;
  if (!EMPTY_OR_DOTTED_PART.test(joined)) return joined;
  const parts: string[] = [];
  for (const part of joined.split('/')) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '' && part !== '.') {
      parts.push(part);
    }
  }
  return parts.join('/');
}

/** Ready to stand in an attribute. */
export function urlOf(root: string, sitePath: string): string {
  // A colon in the first part would make a scheme of it.
  return escapeUrl((root === '' && /^[^/]*:/.test(sitePath) ? './' : root) + sitePath);
}

/** Whether a name needs nothing done to it in a URL. */
export function isPlainName(name: string): boolean {
  return PLAIN_NAME.test(name);
}

export function pageUrlOf(root: string, name: string): string {
  return isPlainName(name) ? `${root}${name}.html` : urlOf(root, `${name}.html`);
}

/** Sorts in place. JavaScript's own order, which needs no callback, is the same unless there are surrogates. */
export function sortByBytes(names: string[]): string[] {
  return names.sort(/[\ud800-\udfff]/.test(names.join('')) ? compareBytes : undefined);
}
