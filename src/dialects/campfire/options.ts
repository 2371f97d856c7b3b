// Campfire's options.
import type { CommonOptions } from '../../core/options.ts';
import type { Story } from './story.ts';

export type { StoryFile } from '../../core/options/values.ts';

export type CampfireOptions = CommonOptions;

/** What only a project's build asks for. */
export interface CampfireToolOptions extends CampfireOptions {
  /** The document is one file of this story, whose owner checks it after the last. */
  story?: Story;
}
