// The HTML of a site's menus.
import type { Output } from '../../core/output.ts';
import { remember } from '../../core/remember.ts';
import { folderOf, parentOf } from '../../system/paths.ts';
import { MenuList } from './menu-list.ts';
import type { MenuEntry, Navigation } from './navigation.ts';

/** The part of the menu that one group's pages show. */
class GroupMenu {
  readonly topEntries: MenuEntry[] = [];
  readonly lists = new Map<string, MenuList>();
  /** For each folder but the top one: its top entry, then its sub-entries. */
  private readonly folders = new Map<string, MenuEntry[]>();
  private readonly entriesAtTop = new Map<string, MenuEntry>();

  add(entry: MenuEntry): void {
    const folder = folderOf(entry.page);
    if (folder === '') remember(this.entriesAtTop, entry.page, () => entry);
    else if (remember(this.folders, folder, () => []).push(entry) > 1) return;
    this.topEntries.push(entry);
  }

  activeFor(page: string): MenuEntry | undefined {
    for (let folder = folderOf(page); folder !== ''; folder = parentOf(folder)) {
      const entries = this.folders.get(folder);
      if (entries !== undefined) return entries[0];
    }
    return this.entriesAtTop.get(page);
  }

  submenuOf(topEntry: MenuEntry, repeatsTopEntry: boolean): MenuEntry[] {
    const entries = this.folders.get(folderOf(topEntry.page)) ?? [];
    return repeatsTopEntry && entries.length > 1 ? entries : entries.slice(1);
  }
}

/** Writes the menus of a page. `root` is the way from that page to the top. */
export class Menus {
  private readonly navigation: Navigation;
  private readonly isSeparate: boolean;
  /** The lengths that prefixes have, longest first. */
  private readonly prefixLengths: number[];
  private readonly menus = new Map<MenuEntry | undefined, GroupMenu>();
  private readonly groupLists = new Map<string, MenuList>();

  constructor(navigation: Navigation, separateSubmenu: boolean) {
    this.navigation = navigation;
    this.isSeparate = separateSubmenu;
    const lengths = Array.from(navigation.groupsByPrefix.keys(), (prefix) => prefix.length);
    this.prefixLengths = [...new Set(lengths)].sort((a, b) => b - a);
    for (const entry of navigation.menu) this.menuOf(entry.page).add(entry);
  }

  writeGroups(out: Output, page: string, root: string): void {
    const list = remember(this.groupLists, root, () => new MenuList(root, 'groupmenu', this.navigation.groups));
    list.write(out, undefined, this.groupOf(page));
  }

  writeTopLevel(out: Output, page: string, root: string, withSubmenus: boolean): void {
    const menu = this.menuOf(page);
    const list = remember(menu.lists, `${withSubmenus ? 'content' : 'top'} ${root}`, () => {
      const submenuOf = (entry: MenuEntry): MenuEntry[] => (withSubmenus ? menu.submenuOf(entry, this.isSeparate) : []);
      return new MenuList(root, 'toplevelmenu', menu.topEntries, submenuOf);
    });
    list.write(out, page, this.isSeparate ? menu.activeFor(page) : undefined);
  }

  writeSubmenu(out: Output, page: string, root: string): void {
    const menu = this.menuOf(page);
    const active = menu.activeFor(page);
    if (active === undefined) return;
    const make = (): MenuList => new MenuList(root, 'submenu', menu.submenuOf(active, this.isSeparate));
    remember(menu.lists, `sub ${root} ${active.page}`, make).write(out, page, undefined);
  }

  private groupOf(page: string): MenuEntry | undefined {
    for (const length of this.prefixLengths) {
      const group = this.navigation.groupsByPrefix.get(page.slice(0, length));
      if (group !== undefined) return group;
    }
    return undefined;
  }

  private menuOf(page: string): GroupMenu {
    return remember(this.menus, this.groupOf(page), () => new GroupMenu());
  }
}
