// The numbers that Merry's scanner and its host agree on. ../host.ts has the host's side.

export const enum Setting {
  RunsCommands = 1 << 0,
}

/** In the order of LINTS in ../lints.ts. */
export const enum Lint {
  Indent,
  MissingBlankLine,
  ExtraBlankLine,
  FenceIndent,
  LongCloser,
  LooseHeading,
  UnclosedSpan,
  UnclosedFence,
  UnclosedQualifier,
  BadTag,
  TextAfterFence,
}

/** The answer to a lint when the host will take no more. */
export const ENOUGH_LINTS = -2;

export const enum Fault {
  /** (the directive's name) */
  ExecNotAllowed = 32,
  TooManyTags,
}

export const enum Request {
  /** (Lint, where it starts, where its last part starts, that part's width): the number of its detail, if one is kept. */
  Lint = 32,
  /** (the number of a detail, line): the block that it is about ended on that line. */
  EndLint,
  /** (bytes, where): throws if waiting tags may not take that much. */
  CheckHeld,
  /** (text, where): a word for the next of the three requests below. */
  Word,
  /** (hole, text): a `rewrite` of any of the words may replace the hole, and gives its command that text. */
  Offer,
  /** (the first hole that it reaches): the words are a `rewrite`. */
  Rewrite,
  /** (hole): the words are an `embed`. */
  Embed,
  /** One more hole that the latest `rewrite` took, if there is one. */
  NextRewritten,
  /** (hole): runs its command, and gives the output. */
  Run,
}
