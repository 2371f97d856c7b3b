// Lays out a site's navigation so that no page grows with the site. A page holds only its trail and its two neighbours.
// The sidebar's tree is in scripts, cut into parts, of which a page loads those on the way to itself.
import { encodeUtf8 } from '../../../core/utf8.ts';
import { contentsPages } from './all-pages.ts';
import type { Link, NavEntry, NavItem, Position } from './nav-types.ts';
import { THEME_FOLDER, type ThemeSettings } from './settings.ts';
import { harmlessUrl, pathUrl } from './urls.ts';

export type { NavItem, Position };

/** About 100 KB. A site that is no larger has one part. */
const MOST_ENTRIES_IN_PART = 2000;
/** A longer list is cut into ranges. */
const LONGEST_LIST = 300;
const RANGE_LENGTH = 100;
const TOP_PART = 'top';

export interface Navigation {
  /** By output. A page that is listed twice has its first place. */
  positions: Map<string, Position>;
  /** The sidebar's scripts, and the pages that list the site for readers without script. */
  files: [output: string, text: string][];
}

/** A range of a long list. It is in the sidebar only, and not in any trail. */
interface Range extends NavItem {
  ends?: [first: string, last: string];
}

function inRanges(items: Range[]): Range[] {
  if (items.length <= LONGEST_LIST) return items;
  const ranges: Range[] = [];
  for (let at = 0; at < items.length; at += RANGE_LENGTH) {
    const children = items.slice(at, at + RANGE_LENGTH);
    const [first, last] = [children[0], children[children.length - 1]];
    const ends: Range['ends'] = [first.ends?.[0] ?? first.title, last.ends?.[1] ?? last.title];
    ranges.push({ title: ends.join(' \u2013 '), children, ends });
  }
  return inRanges(ranges);
}

/** FNV-1a. */
function shortHash(text: string): string {
  return (encodeUtf8(text).reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(36);
}

class Layout implements Navigation {
  readonly positions = new Map<string, Position>();
  readonly files: [string, string][] = [];
  private readonly sizes = new Map<NavItem[], number>();
  private readonly partNames = new Set([TOP_PART]);
  private latest: { link: Link; position: Position } | undefined;

  addPart(items: NavItem[], trail: Link[], parts: string[]): void {
    const name = parts[parts.length - 1];
    const entries = this.entriesOf(items, trail, parts, MOST_ENTRIES_IN_PART);
    this.files.push([`${THEME_FOLDER}nav/${name}.js`, `millraceNav("${name}",${JSON.stringify(entries)});\n`]);
  }

  private sizeOf(items: NavItem[] | undefined): number {
    if (items === undefined) return 0;
    const size = this.sizes.get(items) ?? items.reduce((sum, { children }) => sum + 1 + this.sizeOf(children), 0);
    this.sizes.set(items, size);
    return size;
  }

  /** A part is named by where it hangs, so that its name outlasts changes elsewhere. */
  private nameFor(key: string): string {
    let name = shortHash(key);
    while (this.partNames.has(name)) name = shortHash(name + this.partNames.size);
    this.partNames.add(name);
    return name;
  }

  private entriesOf(items: NavItem[], trail: Link[], parts: string[], room: number): NavEntry[] {
    const list = inRanges(items);
    const share = this.sizeOf(list) <= room ? Infinity : room / list.length;
    return list.map((item, index) => {
      const { title, output, url, children, ends } = item;
      const link: Link = output === undefined ? [title] : [title, output];
      if (output !== undefined) this.place(output, link, trail, parts);
      const entry: NavEntry = { t: title, n: item.number, h: output && pathUrl(output), u: url && harmlessUrl(url) };
      if (item.isPart) entry.p = 1;
      if (!children?.length) return entry;
      const below = ends ? trail : [...trail, link];
      if (this.sizeOf(children) <= share) entry.c = this.entriesOf(children, below, parts, Infinity);
      else {
        entry.c = this.nameFor(`${parts.join()} ${ends ? index : (output ?? title)}`);
        this.addPart(children, below, [...parts, entry.c]);
      }
      return entry;
    });
  }

  private place(output: string, link: Link, trail: Link[], parts: string[]): void {
    if (this.positions.has(output)) return;
    const position: Position = { title: link[0], trail, parts, previous: this.latest?.link, next: undefined };
    if (this.latest) this.latest.position.next = link;
    this.latest = { link, position };
    this.positions.set(output, position);
  }
}

/** The position of a page that the navigation does not list. */
export function unlistedPosition(title: string): Position {
  return { title, trail: [], parts: [TOP_PART] };
}

/** `unlisted` are the site's other pages. They are not in the sidebar, but the list of all pages has them. */
export function layOutNavigation(items: NavItem[], unlisted: NavItem[], settings: ThemeSettings): Navigation {
  const layout = new Layout();
  layout.addPart(items, [], [TOP_PART]);
  const { positions, files } = layout;
  for (const { title, output } of unlisted)
    if (output !== undefined && !positions.has(output)) positions.set(output, unlistedPosition(title));
  const all = unlisted.length === 0 ? items : [...items, { title: 'Other pages', children: unlisted }];
  return { positions, files: files.concat(contentsPages(all, unlistedPosition(''), settings)) };
}

/** Pages that follow one another mostly have one trail. */
let latest: { trail: Link[]; text: string } | undefined;

function stampOfLink(link: Link | undefined): string {
  return link === undefined ? '' : `${link[0]}\0${link[1]}`;
}

/** Changes whenever a page's frame would. A part's name follows from those above it. */
export function stampOf({ title, trail, parts, previous, next }: Position): string {
  if (latest?.trail !== trail) latest = { trail, text: JSON.stringify(trail) };
  return `${latest.text}${parts[parts.length - 1]}\0${title}\0${stampOfLink(previous)}\0${stampOfLink(next)}`;
}
