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

/** Where a page stands. Pages come by name, so most stand where the last did, and its lists need not be looked up. */
interface Standing {
  folder: string;
  /** The way to the top. */
  root: string;
  group: MenuEntry | undefined;
  menu: GroupMenu;
  active: MenuEntry | undefined;
  groups?: MenuList;
  top?: MenuList;
  content?: MenuList;
  submenu?: MenuList;
}

/** Writes the menus of the page that was last chosen with `moveTo`. */
export class Menus {
  private readonly navigation: Navigation;
  private readonly isSeparate: boolean;
  /** The lengths that prefixes have, longest first. */
  private readonly prefixLengths: number[];
  private readonly menus = new Map<MenuEntry | undefined, GroupMenu>();
  private readonly groupLists = new Map<string, MenuList>();
  private page = '';
  private standing!: Standing;

  constructor(navigation: Navigation, separateSubmenu: boolean) {
    this.navigation = navigation;
    this.isSeparate = separateSubmenu;
    const lengths = Array.from(navigation.groupsByPrefix.keys(), (prefix) => prefix.length);
    this.prefixLengths = [...new Set(lengths)].sort((a, b) => b - a);
    for (const entry of navigation.menu) this.menuOf(this.groupOf(entry.page)).add(entry);
  }

  moveTo(page: string, root: string): void {
    const folder = folderOf(page);
    const group = this.groupOf(page);
    this.page = page;
    // At the top, each page may be an active entry itself.
    if (folder !== '' && folder === this.standing?.folder && group === this.standing.group) return;
    const menu = this.menuOf(group);
    this.standing = { folder, root, group, menu, active: menu.activeFor(page) };
  }

  writeGroups(out: Output): void {
    const { standing } = this;
    const { root } = standing;
    standing.groups ??= remember(this.groupLists, root, () => new MenuList(root, 'groupmenu', this.navigation.groups));
    standing.groups.write(out, undefined, standing.group);
  }

  writeTopLevel(out: Output, kind: 'top' | 'content'): void {
    const { standing, isSeparate } = this;
    const { menu, root } = standing;
    standing[kind] ??= remember(menu.lists, `${kind} ${root}`, () => {
      const submenuOf = (entry: MenuEntry): MenuEntry[] => (kind === 'top' ? [] : menu.submenuOf(entry, isSeparate));
      return new MenuList(root, 'toplevelmenu', menu.topEntries, submenuOf);
    });
    standing[kind].write(out, this.page, isSeparate ? standing.active : undefined);
  }

  writeSubmenu(out: Output): void {
    const { standing } = this;
    const { menu, root, active } = standing;
    if (active === undefined) return;
    standing.submenu ??= remember(
      menu.lists,
      `sub ${root} ${active.page}`,
      () => new MenuList(root, 'submenu', menu.submenuOf(active, this.isSeparate)),
    );
    standing.submenu.write(out, this.page, undefined);
  }

  private groupOf(page: string): MenuEntry | undefined {
    const { prefixLengths } = this;
    for (let i = 0; i < prefixLengths.length; i++) {
      const group = this.navigation.groupsByPrefix.get(page.slice(0, prefixLengths[i]));
      if (group !== undefined) return group;
    }
    return undefined;
  }

  private menuOf(group: MenuEntry | undefined): GroupMenu {
    return remember(this.menus, group, () => new GroupMenu());
  }
}
