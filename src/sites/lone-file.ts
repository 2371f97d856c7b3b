import { extendOptions } from '../core/options.ts';
import { dialectOf } from '../dialects/names.ts';
import type { Options } from '../dialects/registry.ts';
import { storyOptionsFor } from './campfire/lone-story.ts';
import { includeReaderFor } from './mmu2html/includes.ts';

/** The options for a document that is a file, but no part of a tool's project. `onInclude` hears of other files read. */
export function optionsForFile(file: string, shared: Options, onInclude?: () => void): Options {
  const options: Options = extendOptions(shared, { filename: file });
  const dialect = shared.dialect ?? dialectOf(file);
  if (dialect === 'mmu') {
    const read = includeReaderFor(file, shared.encoding);
    options.readInclude = (name) => {
      onInclude?.();
      return read(name);
    };
  }
  if (dialect === 'campfire') Object.assign(options, storyOptionsFor(file, onInclude));
  return options;
}
