// The numbers that annaScript's scanner and its host agree on. A comment gives the values that come with a number.

export const enum Setting {
  /** The user has given macros. */
  OwnMacros = 1,
}

export const enum Fault {
  MacroName = 32,
  /** (the limit) */
  UrlBackticks,
}

export const enum Request {
  /** (Key, the value, its offset) */
  Tag = 32,
  CheckStyle,
  /** (key, value): one for the macro that the next request is about. */
  Attribute,
  /** (name): 1 or 0. */
  IsOwnMacro,
  /** (name, the body as HTML, the body as typed): its HTML. */
  OwnMacro,
  /** (whether it is a plot, the offset of its name, the offset of its body, the body's bytes): its HTML. */
  Figure,
}
