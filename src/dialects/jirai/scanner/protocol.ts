// The numbers that Jirai's scanners and their host agree on, beside JMU's.

export const enum Kind {
  Jirai,
  Extended,
  Jmu,
}

/** The parts of an Extended Jirai file, by the number of fences before them. */
export const enum Section {
  Before,
  Data,
  Text,
  After,
}

export const enum JiraiFault {
  HeadingLevel = 48,
  BadLink,
  BadImage,
  /** (the character) */
  Unpaired,
  /** (Section) */
  OutsideFences,
  /** (Section) */
  MissingFence,
  TooMuchData,
}

export const enum JiraiRequest {
  /** (the data section as JSON) */
  Meta = 48,
}
