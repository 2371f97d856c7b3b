// The navigation as a project describes it, before its pages are looked up.

export interface Entry {
  /**
   * A `page` may have children too. Its `target` is a path from the folder of the pages, and that of a `link` a URL.
   * A `label` heads the entries after it, and a `draft` is a chapter that is not yet written.
   */
  kind: 'page' | 'section' | 'label' | 'draft' | 'link';
  /** Plain text. A page without one has its own. */
  title?: string;
  target?: string;
  number?: string;
  /** It is an item of a list in SUMMARY.md, and not a chapter before or after them. */
  isListed?: boolean;
  children: Entry[];
  /** Reports a fault at the entry's place. */
  warn?(message: string, hint: string): void;
}
