// The numbers that JMU's scanner and its host agree on. Extended Jirai has them too, and numbers its own from 48.

export const enum Setting {
  Program = 1,
  /** See `Tag`. */
  TagsText = 2,
  ReportsValues = 4,
}

/**
 * With TagsText, each key and string starts with one of these, and a number is a string that does. So `JSON.parse`
 * loses neither the order of keys nor the spelling of numbers.
 */
export const enum Tag {
  String = 0x73,
  Number = 0x6e,
}

/** What the grammar allows next. */
export const enum Expect {
  /** A key, or the end of the block or document. */
  Key,
  Sign,
  Value,
  /** A value, or the end of the list. */
  Item,
  /** A comma, or the end of the list. */
  Comma,
}

export const enum Token {
  Sign,
  Pipe,
  OpenList,
  CloseList,
  Comma,
  String,
  Number,
  True,
  False,
}

export const enum JmuFault {
  /** (the word's bytes, Expect) */
  BadWord = 32,
  BadSign,
  /** (Token, Expect) */
  UnexpectedToken,
  UnclosedString,
  /** (the key, as it stands between JSON's quotes) */
  RepeatedKey,
  /** (Expect) */
  UnexpectedEnd,
  TooManyKeys,
}

export const enum JmuRequest {
  /** The heldBytes limit. */
  HeldLimit = 32,
  /** (where), with ReportsValues: a value starts there. The first is the document itself. */
  Value,
}
