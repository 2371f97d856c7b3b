// What the first pass learns of a site, and all that is needed to write any one of its pages.
import type { CommonOptions } from '../../core/options.ts';
import type { TagFault } from '../../dialects/mmu/hooks.ts';
import type { Config } from './config.ts';
import type { Archive, CommitLog } from './git.ts';
import type { Navigation } from './navigation.ts';

export interface Page {
  file: string;
  /** As HTML. It may be inherited. */
  title: string;
}

export interface BlogEntry {
  name: string;
  /** YYYY-MM-DD. */
  date: string;
}

/** What to show for a thumbnail that could not be made for want of sharp. */
interface StandIn {
  original: string;
  width: string;
}

export interface SiteModel {
  config: Config;
  options: CommonOptions;
  template: string;
  pages: Map<string, Page>;
  /** The names of each tag's pages. Both tags and names are sorted. */
  tags: Map<string, string[]>;
  /** The name of each tag's own page, if it has one. */
  tagPages: Map<string, string>;
  /** Newest first. */
  blog: BlogEntry[];
  navigation: Navigation;
  /** For each site path that a `file:` or an `img:` names: true if it will be there. */
  files: Map<string, true | TagFault>;
  standIns: Map<string, StandIn>;
  /** By `commitsKey`. */
  commits: Map<string, CommitLog | TagFault>;
}

export type JobData =
  | { kind: 'page'; name: string; tag?: string }
  | { kind: 'thumbnail'; content: Uint8Array }
  | ({ kind: 'archive' } & Archive);

/** The real paths of the files that a page included. */
export type Included = string[];
