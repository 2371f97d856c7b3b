import type { Doc } from './doc.ts';
import type { CommonOptions } from './options.ts';
import type { PageDefinition } from './page.ts';

/** Turns one dialect's bytes into a fragment. One scanner is reused for many documents, but never after it has thrown. */
export interface Scanner {
  /** Forgets the last document. The new one's options are in `doc.options`. Nothing may be written yet. */
  start(): void;

  /**
   * Writes what src[0, end) settles to `doc.out`, and returns how many bytes it is done with. The others come again
   * at the start of the next scan, so no offset or `src` can be kept for later. When `last` is true it must finish.
   *
   * The bytes are valid UTF-8 with no byte order mark and no CRLF. Unless `last` is true they end in a line feed, so
   * a scanner only ever sees whole lines. src[end] is 0, and what lies beyond it is not part of the document.
   *
   * Scanning an unsettled block again from its start is fine: the driver spaces such scans to keep the total linear.
   */
  scan(src: Uint8Array, end: number, last: boolean): number;

  /** For a scanner that sets `out.holdFrom`: `count` bytes left the buffer, so positions in it are that much lower. */
  outputMoved?(count: number): void;
}

/** What the driver needs to know of a language. */
export interface DialectDefinition<Options extends CommonOptions = CommonOptions> {
  createScanner(doc: Doc<Options>): Scanner;
  /** What `standalone` makes of its fragment. Output that is not HTML has no page. */
  page?: PageDefinition<Options>;
  /** Whether a carriage return by itself ends a line. The scanner then sees it as a line feed. */
  returnEndsLine?: boolean;
  /** The option through which its documents read other files, which a command gives to a document that is a file. */
  includesThrough?: 'readInclude' | 'findStoryFile';
  /** With `allowExec` its documents run commands, so a build cannot tell that their pages are up to date. */
  runsCommands?: boolean;
  /** Its pages link to the theme that their `meta` names, which must be put beside them. */
  linksTheme?: boolean;
}

/** What a scanning function returns, in place of a position, when it needs input that has not come yet. */
export const UNSETTLED = -1;
