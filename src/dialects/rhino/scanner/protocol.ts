// What Rhino's scanner and its host agree on. ../host.ts has the host's side.

/** The lines of a header, each of which starts as `#+TITLE:` does. */
export const HEADER_FIELDS: string[] = ['HEAD_TITLE', 'TITLE', 'DESCRIPTION', 'DATE', 'TAGS'];

/** A heading holds its content three times, so each level of nesting triples the output. */
export const MAX_HEADING_DEPTH = 4;

export const enum Setting {
  NeedsHeader = 1 << 0,
  RenamesClasses = 1 << 1,
}

export const enum Fault {
  /** (index of the field) */
  NoHeader = 32,
  HeadingDepth,
  StyleLeftOut,
  /** (the sign) */
  NoElement,
  /** (the code point that is there, Expected) */
  Unexpected,
  /** (Expected, where the open element, item or row starts, the end of the input) */
  EndedEarly,
}

export const enum Request {
  /** (the header's lines) */
  KeepHeader = 32,
  /** (a class's usual name): the name to write, escaped. */
  RenameClass,
}

/** What a failed element needed. Besides these, any byte stands for itself. */
export const enum Expected {
  Element = -1,
  /** A raw part was empty. */
  Content = -2,
  Digit = -3,
  MathEnd = -4,
  CodeEnd = -5,
}
