// Decides which of a project's files are pages, and where each page and file goes in the site.
import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import { pagePathOf } from '../../dialects/names.ts';
import { folderOf, keyOf } from '../../system/paths.ts';
import type { Layout } from './conventions/convention.ts';
import { NOT_FOUND } from './model.ts';
import type { Survey } from './survey.ts';
import { nameOf, withoutExtension } from './urls.ts';

export interface SiteFile {
  /** From the folder of the pages. */
  source: string;
  output: string;
}

export interface SitePage extends SiteFile, Omit<Survey, 'title'> {
  /** Plain text. */
  title: string;
  /** It has no title of its own, and goes by its file's or folder's name. */
  isUntitled: boolean;
  /** It is the index of the folder that its source is in. */
  isIndex: boolean;
}

/** Those of MDX, whose components are not run, and the rarer ones of Markdown. */
const ALSO_MARKDOWN = /\.(mdx|mdown|mkdn?)$/i;

export function isPageSource(source: string): boolean {
  return pagePathOf(source)?.endsWith('.html') ?? ALSO_MARKDOWN.test(source);
}

/** `02-getting_started` is "Getting started". */
export function titleFromName(name: string, isExact: boolean | undefined): string {
  if (isExact) return name;
  const words =
    name
      .replace(/^\d{1,3}[-_](?=\p{L})/u, '')
      .replace(/(?<!\d)[-_]+|[-_]+(?!\d)/g, ' ')
      .trim() || name;
  return words === words.toLowerCase() ? words[0].toUpperCase() + words.slice(1) : words;
}

/** The source of each folder's index. */
function findIndexes(sources: Iterable<string>, names: string[]): Set<string> {
  const best = new Map<string, [source: string, rank: number]>();
  for (const source of sources) {
    const rank = names.indexOf(withoutExtension(nameOf(source)).toLowerCase());
    if (rank >= 0 && rank < (best.get(folderOf(source))?.[1] ?? Infinity)) best.set(folderOf(source), [source, rank]);
  }
  return new Set(Array.from(best.values(), ([source]) => source));
}

/** A menu names a section's first page before a sidebar lists them all, so a page's last mention counts, and an index's first. */
function rankerOf(order: string[]): (bare: string, isIndex: boolean) => number | undefined {
  const last = new Map(order.map((link, at) => [link, at]));
  const first = new Map(order.map((link, at) => [link, at] as const).reverse());
  return (bare, isIndex) => {
    const rank = isIndex
      ? first.get(`/${folderOf(bare)}`)
      : Math.max(last.get(`/${bare}`) ?? -1, last.get(nameOf(bare)) ?? -1);
    return rank === -1 ? undefined : rank;
  };
}

export function pagesOf(surveys: Map<string, Survey>, layout: Layout): SitePage[] {
  const rankOf = layout.order && rankerOf(layout.order);
  const indexes = findIndexes(surveys.keys(), layout.indexNames);
  return Array.from(surveys, ([source, { title, rank, aliases, digest, isShort }]) => {
    const isIndex = indexes.has(source);
    const bare = withoutExtension(source);
    const isInOwnFolder = layout.hasDirectoryUrls && `${bare}.html` !== NOT_FOUND;
    const output = isIndex ? `${folderOf(source)}index.html` : bare + (isInOwnFolder ? '/index.html' : '.html');
    const name = nameOf(isIndex ? folderOf(source).slice(0, -1) : bare) || 'Home';
    rank ??= rankOf?.(bare, isIndex);
    const isUntitled = !title;
    title ||= titleFromName(name, layout.habits.titlesByName);
    return { source, output, title, isUntitled, isIndex, rank, aliases, digest, isShort };
  });
}

/** The outputs that are spoken for. Whatever asks for one second is left out, and the rest of the site is built. */
export class Claims {
  private readonly sources = new Map<string, string>();
  private readonly prefix: string;
  private readonly diagnostics: Diagnostic[];

  constructor(prefix: string, diagnostics: Diagnostic[]) {
    this.prefix = prefix;
    this.diagnostics = diagnostics;
  }

  has(output: string): boolean {
    return this.sources.has(keyOf(output));
  }

  /** For what is generated, and gives way in silence. */
  takeIfFree(output: string, source = ''): boolean {
    if (this.has(output)) return false;
    this.sources.set(keyOf(output), source);
    return true;
  }

  take({ source, output }: SiteFile): boolean {
    if (this.takeIfFree(output, source)) return true;
    const other = this.sources.get(keyOf(output));
    const message = `this is left out, as ${other ? this.prefix + other : 'a file of the theme'} is written to ${output} too`;
    const hint = 'rename or exclude one of them';
    this.diagnostics.push(
      createDiagnostic('warning', 'output-collision', message, this.prefix + source, undefined, hint),
    );
    return false;
  }
}
