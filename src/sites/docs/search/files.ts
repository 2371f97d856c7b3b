// The files of a search index, as the build writes them and the browser reads them. They are scripts, as a page on
// `file:` can load nothing else. Each calls RECEIVER with one value.

/** In the theme's folder. */
export const SEARCH_FOLDER = 'search/';
export const RECEIVER = 'millraceSearch';

/** `index.js`. The pages are in groups, each with a folder that is named by its number. */
export interface SiteIndex {
  groups: number;
  /** The most bytes in a part of a group's terms, unless it is one term. */
  partSize: number;
}

/** A group's `index.js`. */
export interface GroupIndex {
  /** The least term that each of `terms0.js`, `terms1.js` and so on could hold, with spaces between. */
  bounds: string;
  /** How many passages each of `text0.js`, `text1.js` and so on holds. */
  texts: number[];
  /** Changes with the group, so that a browser's cache does not mix the files of two builds. */
  version: string;
}

/** The most bytes in a file of passages. */
export const TEXT_SIZE = 20_000;
