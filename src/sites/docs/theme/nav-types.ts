// The navigation as a site gives it, as a page holds it, and as the sidebar's script reads it.

/** With no `output`, `url` or `children`, it is a chapter that is not yet written. */
export interface NavItem {
  /** Plain text. */
  title: string;
  /** A chapter's, such as `2.1.` */
  number?: string;
  output?: string;
  /** A link that leaves the site. */
  url?: string;
  children?: NavItem[];
  /** A heading over its children, or over the items after it, which is never folded. */
  isPart?: boolean;
}

export type Link = [title: string, output?: string];

/** Where a page stands. Pages share their arrays, so they are not to be changed. */
export interface Position {
  title: string;
  /** The items above it, from the top. */
  trail: Link[];
  /** The parts of the sidebar on the way to it. */
  parts: string[];
  previous?: Link;
  next?: Link;
}

/** A `NavItem` in a part of the sidebar. The keys are short because every reader loads them. */
export interface NavEntry {
  /** The title. */
  t: string;
  /** The chapter's number. */
  n?: string;
  /** The page's URL from the top of the site. */
  h?: string;
  /** A URL that leaves the site. */
  u?: string;
  /** The children, or the name of the part that holds them. */
  c?: NavEntry[] | string;
  /** It is a part's heading. */
  p?: 1;
}
