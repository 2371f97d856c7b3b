// The numbers that Campfire's scanner and its host agree on. They start above Markdown's. ../host.ts has the host's side.

export const enum Setting {
  /** Links are anchors, and not spans that the script follows. */
  NoScript = 1 << 28,
  /** With NoScript: each card is a page. */
  Pages = 1 << 29,
}

export const enum Fault {
  OpenComment = 96,
  BeginInCard,
  OpenFence,
  NoName,
  /** (byte) */
  BadName,
  BadRemote,
  /** (the line) */
  StrayText,
  RemoteFrame,
}

export const enum Request {
  /** Starts a scan, and gives the number of the next link. */
  BeginScan = 96,
  /** (whether it is the last) */
  EndScan,
  /** (offset, what follows the command) */
  Set,
  /** The name of the cards' element. */
  CardTag,
  /** (offset, the name's offset, its range) */
  BeginCard,
  /** (the size of its HTML, the range of its LinkRecords) */
  EndCard,
  /** (offset, link, the list) */
  Plugins,
  /** (offset, path, depth): the file's bytes, to which offsets then refer. Or nothing, if it is passed over. */
  EnterFile,
  LeaveFile,
}

/** Two numbers of four bytes, the lowest first, and then the target's name. */
export const enum LinkRecord {
  SourceAt = 0,
  NameLength = 4,
  Name = 8,
}
