// Lets a document outside any project read the files that it includes.
import { extendOptions } from '../core/options.ts';
import { definitionFor, type Options } from '../dialects/registry.ts';
import { storyOptionsFor } from './campfire/lone-story.ts';
import { includeReaderFor } from './mmu2html/includes.ts';

/** The options for a document that is a file, but no part of a tool's project. `onInclude` hears of other files read. */
export function optionsForFile(file: string, shared: Options, onInclude?: () => void): Options {
  const options: Options = extendOptions(shared, { filename: file });
  const { includesThrough } = definitionFor(options);
  if (includesThrough === 'readInclude') {
    const read = includeReaderFor(file, shared.encoding);
    options.readInclude = (name) => {
      onInclude?.();
      return read(name);
    };
  }
  if (includesThrough === 'findStoryFile') Object.assign(options, storyOptionsFor(file, onInclude));
  return options;
}
