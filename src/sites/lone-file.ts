import type { Options } from '../dialects/registry.ts';

/** The options for a document that is a file, but no part of a tool's project. `onInclude` hears of other files read. */
export function optionsForFile(file: string, options: Options, _onInclude?: () => void): Options {
  return { ...options, filename: file };
}
