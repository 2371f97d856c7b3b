import type { Options } from '../dialects/registry.ts';

/** The options for a document that is a file but is no part of a tool's project. */
export function optionsForFile(file: string, options: Options): Options {
  return { ...options, filename: file };
}
