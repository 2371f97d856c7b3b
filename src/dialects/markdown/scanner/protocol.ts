// The numbers that Markdown's scanner and its host agree on. ../host.ts has the host's side.

/** What `createScanner` is given. */
export const enum Kind {
  CommonMark,
  Gfm,
}

export const enum Setting {
  HeadingIds = 1 << 0,
  Alerts = 1 << 1,
  RewriteLinks = 1 << 2,
  Highlight = 1 << 3,
  /** Only ever with safe mode. */
  AllowHtml = 1 << 6,
  Inline = 1 << 7,
}

/** More bits of the settings, in the order of MARKDOWN_EXTENSIONS. The first five are what GFM adds to CommonMark. */
export const enum Extension {
  Table = 1 << 8,
  Strikethrough = 1 << 9,
  Autolink = 1 << 10,
  Tasklist = 1 << 11,
  Footnotes = 1 << 12,
  Math = 1 << 13,
  MathBrackets = 1 << 14,
  Callouts = 1 << 15,
  Tabs = 1 << 16,
  Attributes = 1 << 17,
  Wikilinks = 1 << 18,
  Definitions = 1 << 19,
  Emoji = 1 << 20,
  Cjk = 1 << 21,
  Smart = 1 << 22,
  Hardbreaks = 1 << 23,
  Tagfilter = 1 << 24,
  MarkdownInHtml = 1 << 25,
}

export const enum Fault {
  DroppedAttribute = 32,
}

export const enum Request {
  /** (bytes, whether they are the last): where the Markdown begins, or UNSETTLED. */
  FrontMatter = 32,
  /** (name): the entity's text. */
  Entity,
  /** (code point): its CharClass. */
  ClassOf,
  /** (label): the same for every label that matches it. */
  FoldCase,
  /** (text): what a heading's id keeps of it. */
  Slug,
  /** (code, language): HTML. */
  Highlight,
  /** (a source's extension): that of its page. */
  PageExtension,
  /** (name): the emoji. */
  Emoji,
  /** (code point): 1 if it is Chinese, Japanese or Korean, or 0. */
  IsCjk,
  /** A dialect that holds Markdown numbers its own requests from here. */
  End,
}

/** The classes of character that decide where emphasis and bare links can start and end. */
export const enum CharClass {
  Unknown = 0,
  Other = 1,
  Space = 2,
  Punctuation = 3,
  /** Outside ASCII. It counts as punctuation beside emphasis, but may start a host name. */
  Symbol = 4,
}

/** Why input is waiting. */
export const enum Hold {
  Definition,
  TightList,
}
