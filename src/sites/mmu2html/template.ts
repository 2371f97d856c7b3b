// The frame of an mmu2html site's pages: the user's template, with placeholders such as {menu_content}.
import type { Output } from '../../core/output.ts';
import type { Page } from '../../core/page.ts';
import { escapeUrl } from '../../dialects/mmu/plain.ts';
import { SlottedFrame } from '../../page/slotted-frame.ts';
import { Menus } from './menus.ts';
import type { SiteModel } from './model.ts';
import { pageUrlOf } from './site-path.ts';

const PLACEHOLDER =
  /\{(title|css_name|file_content|menu_toplevel|menu_submenu|menu_content|groupmenu_content|sig_link)\}/;

export class Template extends SlottedFrame {
  private current = { name: '', root: '', title: '' };
  private readonly site: SiteModel;
  private readonly menus: Menus;
  private readonly cssUrl: { escaped: string; isAbsolute: boolean };

  constructor(site: SiteModel) {
    super(site.template.split(PLACEHOLDER), 'file_content');
    const { css } = site.config;
    this.site = site;
    this.cssUrl = { escaped: escapeUrl(css), isAbsolute: css.startsWith('/') || css.includes('://') };
    this.menus = new Menus(site.navigation, site.config.separateSubmenu);
  }

  /** Chooses the page that is made next. Its title is HTML. */
  moveTo(name: string, root: string, title: string): void {
    this.current = { name, root, title };
    this.menus.moveTo(name, root);
  }

  protected writeSlot(out: Output, _: Page, slot: string): void {
    const { menus } = this;
    const { name, root, title } = this.current;
    const { sign } = this.site.config;
    switch (slot) {
      case 'title':
        out.string(title);
        break;
      case 'css_name':
        out.string(this.cssUrl.isAbsolute ? this.cssUrl.escaped : root + this.cssUrl.escaped);
        break;
      case 'menu_toplevel':
      case 'menu_content':
        menus.writeTopLevel(out, slot === 'menu_content' ? 'content' : 'top');
        break;
      case 'menu_submenu':
        menus.writeSubmenu(out);
        break;
      case 'groupmenu_content':
        menus.writeGroups(out);
        break;
      case 'sig_link':
        if (sign) out.string(`<a class="webpage_sig" href="${pageUrlOf(root, name)}.asc">Signature</a>`);
        break;
    }
  }
}
