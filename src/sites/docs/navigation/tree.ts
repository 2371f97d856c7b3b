// The navigation of a project that describes none: its folders, each with its index first, then by rank and name.
import { folderOf, parentOf } from '../../../system/paths.ts';
import { type SitePage, titleFromName } from '../pages.ts';
import type { NavItem } from '../theme/nav-types.ts';
import { nameOf, withoutExtension } from '../urls.ts';

interface Member {
  item: NavItem;
  key: string;
  rank: number;
  isFolder: boolean;
}

interface Folder extends Member {
  members: Member[];
}

export interface TreeRules {
  titlesByName?: boolean;
  /** The page that leads, if the top has no index. */
  home?: SitePage;
  /** A folder without an index stands where its first member would. */
  ranksBareFolders?: boolean;
  /** Hears of each folder that has no index, once its items are in order. */
  onBareFolder?(folder: string, item: NavItem): void;
}

/** Sorts as people count: `9` before `10`, in any case. Intl.Collator would too, but takes 10 ms to start. */
function keyOfName(name: string): string {
  return name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}

function compare(a: Member, b: Member): number {
  if (a.rank !== b.rank) return a.rank - b.rank;
  return Number(a.isFolder) - Number(b.isFolder) || (a.key < b.key ? -1 : Number(a.key > b.key));
}

export function treeOf(
  pages: SitePage[],
  { titlesByName, home, ranksBareFolders, onBareFolder }: TreeRules,
): NavItem[] {
  const folders = new Map<string, Folder>();
  const folderAt = (path: string): Folder => {
    let folder = folders.get(path);
    if (folder !== undefined) return folder;
    const name = nameOf(path.slice(0, -1));
    const item = { title: name && titleFromName(name, titlesByName) };
    folder = { item, key: keyOfName(name), rank: Infinity, isFolder: true, members: [] };
    folders.set(path, folder);
    if (path !== '') folderAt(parentOf(path)).members.push(folder);
    return folder;
  };
  const lead = (folder: Folder, { title, output, rank = Infinity }: SitePage): void => {
    folder.item = { title, output };
    folder.rank = rank;
  };
  const top = folderAt('');
  const isLeading = (page: SitePage): boolean => page.isIndex && page.source.includes('/');
  for (const page of pages) {
    const folder = folderAt(folderOf(page.source));
    if (isLeading(page)) lead(folder, page);
  }
  for (const page of pages) {
    if (isLeading(page)) continue;
    const { source, title, output } = page;
    // `guide.md` beside a `guide/` that has no index stands for that folder.
    const namesake = folders.get(`${withoutExtension(source)}/`);
    if (namesake !== undefined && namesake.item.output === undefined && !page.isIndex) lead(namesake, page);
    else {
      const rank = page.isIndex || page === home ? -Infinity : (page.rank ?? Infinity);
      const key = keyOfName(withoutExtension(nameOf(source)));
      folderAt(folderOf(source)).members.push({ item: { title, output }, key, rank, isFolder: false });
    }
  }
  for (const [path, folder] of [...folders].reverse()) {
    const { item, members } = folder;
    item.children = members.sort(compare).map((member) => member.item);
    if (ranksBareFolders && item.output === undefined) folder.rank = members[0]?.rank ?? Infinity;
    if (item.output === undefined && path !== '') onBareFolder?.(path, item);
  }
  return top.item.children ?? [];
}
