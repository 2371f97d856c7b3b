import type { Limits } from './limits.ts';

/** What a document says of itself: its front matter, data section or header tags. */
export type Meta = Record<string, unknown>;

/** The options that mean the same for every dialect. */
export interface CommonOptions {
  /** Write a whole page and not a fragment. */
  standalone?: boolean;
  /** For input that you do not trust: the output can hold no script, and no command runs. */
  safe?: boolean;
  /** Let a Merry document run the commands that it names. */
  allowExec?: boolean;
  /** The source's path, for diagnostics. Its extension also picks the dialect when `dialect` is not given. */
  filename?: string;
  /** The encoding of bytes that have no byte order mark, such as `windows-1252`. The default is UTF-8. */
  encoding?: string;
  /** Changes to the default limits. */
  limits?: Partial<Limits>;
  /** The text of a template that replaces millrace's own page. */
  template?: string;
  /** The text of a stylesheet that replaces the one in millrace's own page. */
  css?: string;
  /** The path from the page to the site's root, such as `../`, for a template's `{{root}}`. */
  root?: string;
}

/** A page's options. A spread would give each such object a hidden class of its own, and slow all that reads them. */
export function extendOptions<Shared extends object, const Own extends object>(shared: Shared, own: Own): Shared & Own {
  return Object.assign({}, shared, own);
}
