// What planning hands to every thread, and with every job. Paths have `/` between their parts.
import type { Options } from '../../dialects/registry.ts';
import type { TracedLink } from '../link-tracer.ts';
import type { ConventionName, Habits } from './conventions/convention.ts';
import type { Position } from './theme/nav-types.ts';
import type { ThemeSettings } from './theme/settings.ts';

export const HOME = 'index.html';
export const NOT_FOUND = '404.html';
/** The id that marks a page whose own tool would have put more anchors into it. */
export const UNKNOWN_ANCHORS = 'mr-not-run';

export interface Shared {
  dir: string;
  /** The folder of the pages, from `dir`: empty, or ending in `/`. */
  pagesFolder: string;
  /** The real path that no include may leave. */
  boundary: string;
  /** The way from `boundary` to the folder of the pages: empty, or ending in `/`. */
  pagesInProject: string;
  /** What a root-relative link may start with, and still mean the top of the site. Each has a `/` at both ends. */
  rootPrefixes: string[];
  convention: ConventionName;
  habits: Habits;
  options: Options;
  theme: ThemeSettings;
  /** A URL with `{path}` where a page's path from `pagesFolder` goes. */
  editUrl?: string;
  /** The output of each page and file, by its path from `pagesFolder`. */
  outputs: Map<string, string>;
  /** The outputs that have no source of their own, and that a page may link to. */
  generated: string[];
  /** The output for each other address that a page's front matter gives it, without a `/` at either end. */
  aliases: Map<string, string>;
}

/** What is in a section. `more` counts the items that are left out. */
export interface Contents {
  links: [title: string, output: string][];
  more: number;
}

export interface PageData {
  kind: 'page';
  position: Position;
  /** Shown if the page turns out to have no text of its own. */
  contents: Contents | undefined;
  /** The page a second time, as the site's home. */
  isCopy: boolean;
}

export type DocsJobData =
  | PageData
  /** The index of a section that has none. */
  | { kind: 'index'; position: Position; contents: Contents }
  /** The same for a folder that is not in the navigation. It is made only if a page links to it. */
  | { kind: 'folder' }
  | { kind: 'not-found' }
  /** `link` says where the configuration names a redirect's target. */
  | { kind: 'text'; text: string; link?: TracedLink }
  | { kind: 'asset' };
