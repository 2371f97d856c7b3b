// A list of menu links, made once and written for each page.
import { Output } from '../../core/output.ts';
import { remember } from '../../core/remember.ts';
import type { MenuEntry } from './navigation.ts';
import { pageUrlOf } from './site-path.ts';

/** Where an entry's link is in the list. */
interface Slot {
  entry: MenuEntry;
  from: number;
  to: number;
}

/**
 * A menu as HTML, made once for all the pages at one depth. Writing it for a page is a copy in which only the marked
 * items differ.
 */
export class MenuList {
  private readonly root: string;
  private readonly html = new Output();
  private readonly slotsByPage = new Map<string, Slot[]>();
  private readonly topSlots = new Map<MenuEntry, Slot>();
  /** What the last page that has no item of its own got. The pages of a folder come in a row, and all get it. */
  private last: { chosen: MenuEntry | undefined; html: Uint8Array } | undefined;

  /** `submenuOf` gives the items of a list to nest in an entry. */
  constructor(root: string, className: string, entries: MenuEntry[], submenuOf?: (entry: MenuEntry) => MenuEntry[]) {
    this.root = root;
    this.addList(className, entries, (entry, slot) => {
      this.topSlots.set(entry, slot);
      const submenu = submenuOf?.(entry) ?? [];
      if (submenu.length > 0) this.html.string('\n');
      this.addList('submenu', submenu);
    });
  }

  /** Marks the items that lead to `page`, and the outer item for `chosen`. */
  write(out: Output, page: string | undefined, chosen: MenuEntry | undefined): void {
    const own = page === undefined ? undefined : this.slotsByPage.get(page);
    if (own !== undefined) {
      this.writeMarked(out, own.slice(), chosen);
    } else if (this.last !== undefined && this.last.chosen === chosen) {
      out.append(this.last.html);
    } else {
      const from = out.length;
      this.writeMarked(out, [], chosen);
      this.last = { chosen, html: out.bytes.slice(from, out.length) };
    }
  }

  private writeMarked(out: Output, marked: Slot[], chosen: MenuEntry | undefined): void {
    const { bytes, length } = this.html;
    const chosenSlot = chosen && this.topSlots.get(chosen);
    if (chosenSlot !== undefined && !marked.includes(chosenSlot)) marked.push(chosenSlot);
    if (marked.length > 1) marked.sort((a, b) => a.from - b.from);
    let at = 0;
    for (const { entry, from, to } of marked) {
      out.append(bytes.subarray(at, from));
      out.string(`<span class="menunona">${entry.html}</span>`);
      at = to;
    }
    out.append(bytes.subarray(at, length));
  }

  private addList(className: string, entries: MenuEntry[], afterLink?: (entry: MenuEntry, slot: Slot) => void): void {
    if (entries.length === 0) return;
    const { html } = this;
    html.string(`<ul class="${className}">\n`);
    for (const entry of entries) {
      const from = html.length + '<li>'.length;
      html.string(`<li><a href="${pageUrlOf(this.root, entry.page)}">${entry.html}</a>`);
      const slot = { entry, from, to: html.length };
      remember(this.slotsByPage, entry.page, () => []).push(slot);
      afterLink?.(entry, slot);
      html.string('</li>\n');
    }
    html.string('</ul>\n');
  }
}
