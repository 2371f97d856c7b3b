// The numbers that mmu's scanner and its host agree on. ../host.ts has the host's side.

/** What `createScanner` is given. */
export const enum Kind {
  Document,
  TagSeries,
  Survey,
}

export const enum Setting {
  InSite = 1 << 0,
  Survey = 1 << 1,
  /** The document is shown inside another page, where its ids could clash. */
  Quoted = 1 << 2,
  /** Each of these says that the scanner's copy of something is not this document's, and must be asked for again. */
  NewReplacements = 1 << 3,
  NewPlainPages = 1 << 4,
  NewHeldLimit = 1 << 5,
  /** In a series of tags: the third field is the span, and not the second. */
  SpanIsThird = 1 << 6,
  /** In a survey: the input is several pages, with a NUL before each. */
  Batch = 1 << 7,
}

/** In the order of OPTION_NAMES. */
export const enum Option {
  Title,
  NumberHeadings,
  BlogDate,
  None,
}

/** What a tag's first field makes it. Those from `Include` on can fill a line. */
export const enum TagKind {
  None,
  Anchor,
  Page,
  External,
  File,
  Resource,
  Image,
  Tag,
  Include,
  Toc,
  TagList,
  BlogOverview,
  BlogList,
  BlogNav,
  GitCheckout,
  GitCommits,
}

export const enum Fault {
  BlogDate = 32,
  /** (how many dashes) */
  UnclosedVerbatim,
  /** (what follows `</` in its closing tag, or nothing for a comment) */
  UnclosedRaw,
  TooManyHeadings,
  /** A page of a batch starts with a control character, so it may be in another encoding. */
  UnfitForBatch,
}

/** Where `at` comes first it is the tag's offset, and no answer means that the site has been told of a fault there. */
export const enum Request {
  /** (Option, value) */
  SetOption = 32,
  /** The heldBytes limit. */
  HeldLimit,
  /** (index): a character and then the HTML that replaces it. There is no answer after the last. */
  Replacement,
  /** The names of the pages that the scanner may link to by itself, each followed by a line feed. */
  PlainPages,
  /** The way from the page that is being written to the top of the site, a space, and this document's folder. */
  Whereabouts,
  /** The URL of a quoted document's own page. */
  QuotedFrom,
  /** (at, path) */
  PageUrl,
  /** (at, path) */
  FileUrl,
  /** (at, path) */
  ResourceUrl,
  /** (at, path, original or nothing, width or nothing): a width or nothing, a space, and the URL. */
  Image,
  /** (name): the URL of the tag's page from the top of the site, if it has one. */
  TagPage,
  /** (at, path): the bytes. */
  Include,
  /** (at, TagKind, value, branch, commits): HTML. An attribute that is missing is 0. */
  SiteBlock,
  /** (at, the span's HTML, the first fields) */
  SeriesTag,
}
