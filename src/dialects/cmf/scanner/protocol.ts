// The numbers that CMF's scanner and its host agree on. A comment gives the values that come with a number.

export const enum Setting {
  /** The document starts in raw mode. */
  Raw = 1,
  Dump = 2,
  /** The host wants `Request.Finish`. */
  ReportsEnd = 4,
}

export const enum Fault {
  /** (its first word) */
  UnknownDirective = 32,
  RawText,
  HeadingLevel,
  FootnoteName,
  /** (whether it ends a row, whether only blanks follow its dashes) */
  TableRule,
  /** (whether the row has a line already) */
  TableRow,
  TableCell,
}

export const enum Request {
  /** (the index of the directive, its value as HTML) */
  SetValue = 32,
  /** (whether raw mode is on) */
  Finish,
}
