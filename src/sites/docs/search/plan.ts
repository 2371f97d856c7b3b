// Fits search into a site's build. Each group of pages has an index of its own, so a changed page costs one group.
import type { Gathering } from '../../site.ts';
import { NOT_FOUND } from '../model.ts';
import type { Position } from '../theme/nav-types.ts';
import { THEME_FOLDER } from '../theme/settings.ts';
import { pathUrl } from '../theme/urls.ts';
import { SEARCH_FOLDER, type SiteIndex } from './files.ts';
import { filesOfGroup, scriptOf } from './group.ts';
import { passagesOf } from './indexer.ts';

const FOLDER = THEME_FOLDER + SEARCH_FOLDER;
/** Larger groups make a rebuild slower, and smaller ones make a query load more files. */
const GROUP_PAGES = 512;
/** A word of a query loads one part from every group, and these are to come to about so many bytes. */
const BYTES_PER_WORD = 60_000;
const SMALLEST_PART = 3000;
const LARGEST_PART = 20_000;

const CONTENT_START = Buffer.from('<main id="mr-content">');
const CONTENT_END = Buffer.from('</main>');

/** What a page gives to its group. `html` is the whole page. */
export function shareOf(output: string, { trail, title }: Position, html: Uint8Array): Uint8Array | undefined {
  if (output === NOT_FOUND) return undefined;
  const page = Buffer.from(html.buffer, html.byteOffset, html.length);
  const content = html.subarray(page.indexOf(CONTENT_START), page.lastIndexOf(CONTENT_END));
  const titles = trail.map(([above]) => above);
  return passagesOf(pathUrl(output), titles, title, content);
}

/** For a plan whose first `pages` jobs are the pages to be searched. */
export function planSearch(pages: number): { index: [output: string, text: string]; gatherings: Gathering[] } {
  const groups = Math.ceil(pages / GROUP_PAGES);
  const partSize = Math.min(LARGEST_PART, Math.max(SMALLEST_PART, Math.floor(BYTES_PER_WORD / groups)));
  const gatherings = Array.from(
    { length: groups },
    (_, group): Gathering => ({
      // Under another name a group is made again, as it must be when its parts are to have another size.
      name: `${FOLDER}${group}-${partSize}`,
      from: group * GROUP_PAGES,
      to: Math.min(pages, (group + 1) * GROUP_PAGES),
      *make(shares) {
        const given = shares.filter((share) => share !== undefined);
        for (const [name, content] of filesOfGroup(given, partSize)) yield [`${FOLDER}${group}/${name}`, content];
      },
    }),
  );
  const index: SiteIndex = { groups, partSize };
  return { index: [`${FOLDER}index.js`, scriptOf(index)], gatherings };
}
