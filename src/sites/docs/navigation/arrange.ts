// Puts a site's pages in order, and sees to it that the site has a home and each section of a tree an index.
import { statOf } from '../../../system/files.ts';
import { path } from '../../../system/node.ts';
import { HOME, NOT_FOUND } from '../model.ts';
import type { Claims, SiteFile, SitePage } from '../pages.ts';
import type { DocsProject } from '../project.ts';
import type { NavItem } from '../theme/nav-types.ts';
import { Listing } from './listed.ts';
import { treeOf } from './tree.ts';

export interface Arrangement {
  items: NavItem[];
  /** The pages that the project's own navigation does not name. */
  unlisted: NavItem[];
  /** What is in each section whose index has no source, by that index's output. */
  indexes: Map<string, NavItem[]>;
  /** The page that is the site's home as well as itself. */
  homeCopy?: SitePage;
}

export function arrange(project: DocsProject, all: SitePage[], files: SiteFile[], claims: Claims): Arrangement {
  const { navigation, home, habits, order } = project.layout;
  const pages = all.filter(({ output }) => output !== NOT_FOUND);
  const indexes = new Map<string, NavItem[]>();
  const needsHome = claims.takeIfFree(HOME);
  let homeCopy = needsHome && home instanceof RegExp ? pages.find(({ source }) => home.test(source)) : undefined;
  let items: NavItem[];
  let unlisted: NavItem[] = [];
  if (navigation === undefined) {
    const onBareFolder = (folder: string, item: NavItem): void => {
      item.output = `${folder}index.html`;
      if (claims.takeIfFree(item.output)) indexes.set(item.output, item.children ?? []);
    };
    items = treeOf(pages, {
      titlesByName: habits.titlesByName,
      home: homeCopy,
      ranksBareFolders: Boolean(order?.length),
      onBareFolder,
    });
  } else {
    const exists = (source: string): boolean => statOf(path.join(project.pagesDir, source))?.isFile() === true;
    const listing = new Listing(pages, new Set(files.map(({ source }) => source)), exists);
    items = listing.itemsOf(navigation);
    unlisted = pages.filter((page) => !listing.listed.has(page)).map(({ title, output }) => ({ title, output }));
    if (needsHome && home === 'first') [homeCopy] = listing.listed;
  }
  if (needsHome && homeCopy === undefined) indexes.set(HOME, items.length > 0 ? items : unlisted);
  return { items, unlisted, indexes, homeCopy };
}
