// The lists that line tags ask for: of tags, of a tag's pages, and of the blog.

import { remember } from '../../core/remember.ts';
import type { Replacements } from '../../dialects/mmu/plain.ts';
import { escapePlain } from '../../dialects/mmu/plain.ts';
import type { BlogEntry, SiteModel } from './model.ts';
import { pageUrlOf } from './site-path.ts';

const OVERVIEW_ENTRIES = 3;

function wrap(before: string, content: string, after: string): string {
  return content === '' ? '' : before + content + after;
}

function list(className: string, items: string[]): string {
  return wrap(`<ul class="${className}">\n`, items.map((item) => `<li>${item}</li>\n`).join(''), '</ul>\n');
}

function tagList(items: string[]): string {
  return wrap('<div class="taglist">\n', list('tag-ul', items), '</div>\n');
}

/** Each list is made once for each `root`, the way from a page to the top. */
export class Listings {
  private readonly site: SiteModel;
  private readonly replacements: Replacements | undefined;
  private readonly made = new Map<string, string>();
  private readonly blogPositions: Map<string, number>;

  constructor(site: SiteModel, replacements: Replacements | undefined) {
    this.site = site;
    this.replacements = replacements;
    this.blogPositions = new Map(site.blog.map(({ name }, position) => [name, position]));
  }

  tags(root: string): string {
    const itemFor = ([tag, names]: [string, string[]]): string =>
      `${this.tagLink(root, tag)} <span class="tag-count">(${names.length})</span>`;
    return remember(this.made, `tags ${root}`, () => tagList(Array.from(this.site.tags, itemFor)));
  }

  pagesWithTag(root: string, tag: string): string {
    const names = this.site.tags.get(tag) ?? [];
    return remember(this.made, `tag ${root} ${tag}`, () => tagList(names.map((name) => this.pageLink(root, name))));
  }

  blogList(root: string): string {
    const headOf = (entry: BlogEntry): string => this.blogHead(root, entry);
    return remember(this.made, `blog ${root}`, () => list('blog-list', this.site.blog.map(headOf)));
  }

  blogOverview(root: string, bodyOf: (name: string) => string): string {
    const articleFor = (entry: BlogEntry): string =>
      `<article>\n<h2 class="blog-title">${this.blogHead(root, entry)}</h2>\n` +
      `<div class="blog-content">\n${bodyOf(entry.name)}</div>\n</article>\n`;
    return remember(this.made, `overview ${root}`, () => {
      const articles = this.site.blog.slice(0, OVERVIEW_ENTRIES).map(articleFor);
      return wrap('<div class="blog-overview">\n', articles.join(''), '</div>\n');
    });
  }

  blogNav(root: string, name: string): string {
    const position = this.blogPositions.get(name);
    if (position === undefined) return '';
    const linkTo = (entry: BlogEntry | undefined, className: string, label: string): string =>
      entry === undefined
        ? ''
        : `<a class="${className}" href="${pageUrlOf(root, entry.name)}">${label}: ${this.titleOf(entry.name)}</a>\n`;
    const { blog } = this.site;
    const links = linkTo(blog[position - 1], 'blog-newer', 'Newer') + linkTo(blog[position + 1], 'blog-older', 'Older');
    return wrap('<nav class="blog-nav">\n', links, '</nav>\n');
  }

  private titleOf(name: string): string {
    return this.site.pages.get(name)?.title ?? '';
  }

  private pageLink(root: string, name: string): string {
    return `<a href="${pageUrlOf(root, name)}">${this.titleOf(name)}</a>`;
  }

  private tagLink(root: string, tag: string): string {
    const page = this.site.tagPages.get(tag);
    const label = escapePlain(tag, this.replacements);
    if (page === undefined) return `<span class="file-tag">${label}</span>`;
    return `<a class="file-tag" href="${pageUrlOf(root, page)}">${label}</a>`;
  }

  private blogHead(root: string, { name, date }: BlogEntry): string {
    return `<time datetime="${date}">${date}</time> ${this.pageLink(root, name)}`;
  }
}
