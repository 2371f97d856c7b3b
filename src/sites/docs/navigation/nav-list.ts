// Reads a navigation that is written as data: `nav` in mkdocs.yml, and `navigation` in millrace's own settings.
//
//   - index.md
//   - Guide:
//       - Axles: guide/axle.md
import { isRecord } from '../../../core/options/kinds.ts';
import type { ConfigFile } from '../conventions/config-file.ts';
import { HAS_HOST_OR_SCHEME } from '../urls.ts';
import type { Entry } from './entry.ts';

/** The part of a ConfigFile that places a fault. */
export type NavSource = Pick<ConfigFile, 'text' | 'warn' | 'indexOfKey'>;

/** So that entries which are spelled otherwise in the file cannot make the search quadratic. */
const SEARCH_REACH = 4000;

export function readNavList(list: unknown, file: NavSource, key = 'nav'): Entry[] {
  // Values keep no places, but come in the order of the text.
  let cursor = Math.max(0, file.indexOfKey(key));
  const warnerAt = (text: string): NonNullable<Entry['warn']> => {
    const found = file.text.slice(cursor, cursor + SEARCH_REACH).indexOf(text);
    const at = cursor + Math.max(0, found);
    if (found >= 0) cursor = at + text.length;
    return (message, hint) => file.warn('docs-navigation', at, message, hint);
  };
  const entriesOf = (item: unknown, title?: string): Entry[] => {
    if (typeof item === 'string' && item !== '') {
      const kind = HAS_HOST_OR_SCHEME.test(item) ? 'link' : 'page';
      return [{ kind, title, target: item, children: [], warn: warnerAt(item) }];
    }
    const warn = warnerAt(title ?? '');
    if (!Array.isArray(item) && !isRecord(item)) {
      warn('this entry names no page', 'write it as "Title: page.md", or put a list under it');
      return [];
    }
    const children = Array.isArray(item)
      ? item.flatMap((child) => entriesOf(child))
      : Object.entries(item).flatMap(([name, child]) => entriesOf(child, name));
    return title === undefined ? children : [{ kind: 'section', title, children }];
  };
  return entriesOf(list);
}
