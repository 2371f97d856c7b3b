import type { CommonOptions } from '../../core/options.ts';
import type { Story } from './story.ts';

/** A file that a Campfire story includes. */
export interface StoryFile {
  /** For diagnostics. It is also how a story knows what it has read, so one file must always have one name. */
  filename: string;
  /** Its text, or its bytes as they were saved. It is not called for a file that the story has already read. */
  read(): string | Uint8Array;
}

export interface CampfireOptions extends CommonOptions {
  /**
   * Campfire: finds the file for `$include path` in the file named `from`, or throws an error that says why it cannot.
   * Without it, an include is an error.
   */
  findStoryFile?: (path: string, from: string | undefined) => StoryFile;
  /** Campfire: warn of each card that no chain of links from `start` reaches. */
  warnUnreachable?: boolean;
}

/** What only a project's build asks for. */
export interface CampfireToolOptions extends CampfireOptions {
  /** The document is one file of this story, whose owner checks it after the last. */
  story?: Story;
}
