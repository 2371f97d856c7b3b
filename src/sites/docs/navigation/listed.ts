// The navigation that a project describes, with its pages looked up.
import { didYouMean } from '../../../core/nearest.ts';
import type { SitePage } from '../pages.ts';
import type { NavItem } from '../theme/nav-types.ts';
import { followPath } from '../urls.ts';
import type { Entry } from './entry.ts';
import { treeOf } from './tree.ts';

/** Each suggestion reads every page's name. */
const MOST_SUGGESTIONS = 20;

function sourceOf({ target = '' }: Entry): string | undefined {
  return followPath('', target.replace(/#.*/, ''));
}

export function listedSources(entries: Entry[], found = new Set<string>()): Set<string> {
  for (const entry of entries) {
    if (entry.kind === 'page') found.add(sourceOf(entry) ?? '');
    listedSources(entry.children, found);
  }
  return found;
}

export class Listing {
  /** The pages that were named, in the navigation's order. */
  readonly listed = new Set<SitePage>();
  private readonly pages: Map<string, SitePage>;
  private readonly files: ReadonlySet<string>;
  private readonly isLeftOut: (source: string) => boolean;
  private suggestions = 0;

  /** `files` are those that are copied. `isLeftOut` knows drafts and what is excluded, which go without a word. */
  constructor(pages: SitePage[], files: ReadonlySet<string>, isLeftOut: (source: string) => boolean) {
    this.pages = new Map(pages.map((page) => [page.source, page]));
    this.files = files;
    this.isLeftOut = isLeftOut;
  }

  itemsOf(entries: Entry[]): NavItem[] {
    return entries.flatMap((entry) => {
      const item = this.itemOf(entry);
      if (item !== undefined && entry.number !== undefined) item.number = entry.number;
      return item ?? [];
    });
  }

  private itemOf(entry: Entry): NavItem | undefined {
    const { kind, title = '', target } = entry;
    if (kind === 'label') return { title, isPart: true };
    const own =
      kind === 'page' ? this.find(entry) : kind === 'link' ? { title: title || `${target}`, url: target } : {};
    const item: NavItem = { title, ...own };
    if (entry.children.length > 0) item.children = this.itemsOf(entry.children);
    const [first] = entry.children;
    // A section that starts with an index under no title of its own is that page.
    if (kind === 'section' && first?.kind === 'page' && !first.title && this.pages.get(sourceOf(first) ?? '')?.isIndex)
      item.output = item.children?.shift()?.output;
    if (kind === 'section') item.title ||= this.pages.get(sourceOf(first ?? entry) ?? '')?.title ?? first?.title ?? '';
    return kind === 'draft' || item.output || item.url || item.children?.length ? item : undefined;
  }

  private find(entry: Entry): Partial<NavItem> {
    const { title, target = '' } = entry;
    const source = sourceOf(entry);
    const page = source === undefined ? undefined : this.pages.get(source);
    if (page !== undefined) {
      if (this.listed.has(page) && !target.includes('#'))
        entry.warn?.(`"${target}" is named twice, and its first place counts`, 'remove one of the two');
      this.listed.add(page);
      return { title: title || page.title, output: page.output };
    }
    if (source !== undefined && this.files.has(source)) return { title: title || source, output: source };
    const folder = source?.endsWith('/') ? this.findFolder(source, title) : undefined;
    if (folder !== undefined) return folder;
    if (target.startsWith('/')) return { title: title || target, url: target };
    if (source === undefined) entry.warn?.(`"${target}" is outside the folder of the pages`, 'move the page into it');
    else if (!this.isLeftOut(source)) {
      const hint = this.suggestions++ < MOST_SUGGESTIONS ? didYouMean(source, this.pages.keys()) : undefined;
      entry.warn?.(`there is no page "${target}"`, hint ?? 'write the page, or remove this entry');
    }
    return {};
  }

  /** `guide/` stands for all the pages in that folder. */
  private findFolder(folder: string, title: string | undefined): NavItem | undefined {
    const pages = [...this.pages.values()].filter(({ source }) => source.startsWith(folder));
    if (pages.length === 0) return undefined;
    for (const page of pages) this.listed.add(page);
    let [item] = treeOf(pages, {});
    for (let depth = folder.split('/').length - 1; depth > 1; depth--) [item] = item.children ?? [];
    return { ...item, title: title || item.title };
  }
}
