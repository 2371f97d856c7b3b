// Lets a story that is compiled by itself include the files around it.
import type { CampfireOptions } from '../../dialects/campfire/options.ts';
import { path } from '../../system/node.ts';
import { StoryFiles } from './story-files.ts';

/** For a story that is a file but not a project. Its includes stay in its folder, and `onInclude` hears of each. */
export function storyOptionsFor(file: string, onInclude?: () => void): Partial<CampfireOptions> {
  let files: StoryFiles | undefined;
  return {
    findStoryFile(wanted, from) {
      onInclude?.();
      if (files === undefined) {
        files = new StoryFiles(path.dirname(file));
        files.nameOf(file);
      }
      return files.find(wanted, from);
    },
  };
}
