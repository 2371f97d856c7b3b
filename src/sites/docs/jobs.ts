// The jobs of a documentation site's pages, and of all that is generated for it.
import { sitemapsOf } from '../base-url.ts';
import type { Job } from '../site.ts';
import { type Contents, type DocsJobData, HOME, NOT_FOUND } from './model.ts';
import type { Arrangement } from './navigation/arrange.ts';
import type { SitePage } from './pages.ts';
import type { RedirectPage } from './redirects.ts';
import { layOutNavigation, stampOf, unlistedPosition } from './theme/nav.ts';
import type { NavItem } from './theme/nav-types.ts';
import type { ThemeSettings } from './theme/settings.ts';

export type DocsJob = Job<DocsJobData>;

/** So that a generated index does not grow with the site. */
const MOST_ITEMS_IN_INDEX = 100;

function firstOutputOf(item: NavItem): string | undefined {
  return item.output ?? item.children?.map(firstOutputOf).find(Boolean);
}

function contentsOf(children: NavItem[], own: string): Contents {
  const links = children.slice(0, MOST_ITEMS_IN_INDEX).flatMap((item): Contents['links'] => {
    const output = firstOutputOf(item);
    return output === undefined || output === own ? [] : [[item.title, output]];
  });
  return { links, more: Math.max(0, children.length - MOST_ITEMS_IN_INDEX) };
}

/** What is under each page that leads a section. */
function sectionsOf(items: NavItem[], sections = new Map([[HOME, items]])): Map<string, NavItem[]> {
  for (const { output, children } of items) {
    if (children === undefined) continue;
    if (output !== undefined && output !== HOME) sections.set(output, children);
    sectionsOf(children, sections);
  }
  return sections;
}

export class JobMaker {
  private readonly theme: ThemeSettings;
  private readonly digestOf: (text: string) => string;

  constructor(theme: ThemeSettings, digestOf: (text: string) => string) {
    this.theme = theme;
    this.digestOf = digestOf;
  }

  /** One for each of `pages`, and then those that the navigation brings with it. */
  ofPages(pages: SitePage[], pagesFolder: string, { items, unlisted, indexes, homeCopy }: Arrangement): DocsJob[] {
    const { positions, files } = layOutNavigation(items, unlisted, this.theme);
    const sections = sectionsOf(items);
    const jobOf = ({ source, output, title, digest, isShort }: SitePage, isCopy = false): DocsJob => {
      const position = positions.get(output) ?? unlistedPosition(title);
      const section = isShort ? sections.get(output) : undefined;
      const contents = section && contentsOf(section, output);
      const stamp = this.digestOf(stampOf(position) + (contents ? JSON.stringify(contents) : ''));
      const data: DocsJobData = { kind: 'page', position, contents, isCopy };
      return { source: pagesFolder + source, output: isCopy ? HOME : output, stamp, digest, data };
    };
    const jobs = pages.map((page) => jobOf(page));
    if (homeCopy !== undefined) jobs.push(jobOf(homeCopy, true));
    for (const [output, children] of indexes) {
      const position = positions.get(output) ?? unlistedPosition(this.theme.title);
      const data: DocsJobData = { kind: 'index', position, contents: contentsOf(children, output) };
      jobs.push({ source: output, output, digest: this.digestOf(JSON.stringify(data)), data });
    }
    return jobs.concat(files.map((file) => this.ofText(file)));
  }

  ofText([output, text]: [string, string]): DocsJob {
    return { source: output, output, isAsset: true, digest: this.digestOf(text), data: { kind: 'text', text } };
  }

  ofRedirect({ output, text, link }: RedirectPage, source: string): DocsJob {
    return { ...this.ofText([output, text]), source, data: { kind: 'text', text, link } };
  }

  /** What a base URL brings. */
  ofPublishing(pages: SitePage[], { indexes }: Arrangement): DocsJob[] {
    const { base } = this.theme;
    if (base === undefined) return [];
    const notFound: DocsJob = { source: NOT_FOUND, output: NOT_FOUND, digest: '0', data: { kind: 'not-found' } };
    if (base.origin === '') return [notFound];
    const listed = new Set([HOME, ...pages.map(({ output }) => output), ...indexes.keys()]);
    listed.delete(NOT_FOUND);
    return [notFound, ...sitemapsOf(base, [...listed]).map((file) => this.ofText(file))];
  }
}
