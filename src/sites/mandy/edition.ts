// What differs between Mandy as its manual describes it and as its author's program behaves, and which a project has.
import { CompileError } from '../../core/diagnostic.ts';
import { resolveLimits } from '../../core/limits.ts';
import type { CommonOptions } from '../../core/options.ts';
import type { JiraiEdition } from '../../dialects/jmu/options.ts';
import { readText } from '../../system/files.ts';
import { findLayouts, pageStemOf, requireInside } from './folders.ts';
import { parseLayout } from './layout/parse.ts';
import { Op, ROOT_NAMES, type Step } from './layout/steps.ts';

export interface Edition {
  /** Where a page is written, from the path of its source. */
  outputOf(page: string): string;
  urlOf(page: string): string;
  /** Where an entry of `copy_files` is copied to. */
  copyOf(entry: string): string;
  /** Whether a folder's list holds the pages in its subfolders. */
  listsDeepPages: boolean;
  /** Whether `site.config.iter_content` is the lists of pages, and not the names as written. */
  hasListsInConfig: boolean;
  escapesValues: boolean;
  /** Whether a missing entry of `copy_files` is an error, and not a warning. */
  requiresCopies: boolean;
  /** Whether each file in the subfolders of `data` must be sound, and not only those that a layout uses. */
  checksDeepData: boolean;
}

const isHome = (page: string) => pageStemOf(page) === 'index';

export const EDITIONS: Readonly<Record<JiraiEdition, Edition>> = {
  manual: {
    outputOf: (page) => `${pageStemOf(page)}.html`,
    urlOf: (page) => `/${pageStemOf(page)}.html`,
    copyOf: (entry) => entry,
    listsDeepPages: true,
    hasListsInConfig: true,
    escapesValues: true,
    requiresCopies: true,
    checksDeepData: false,
  },
  program: {
    outputOf: (page) => (isHome(page) ? 'index.html' : `${pageStemOf(page)}/index.html`),
    urlOf: (page) => (isHome(page) ? '/' : `/${pageStemOf(page)}`),
    copyOf: (entry) => entry.slice(entry.lastIndexOf('/') + 1),
    listsDeepPages: false,
    hasListsInConfig: false,
    escapesValues: false,
    requiresCopies: false,
    checksDeepData: true,
  },
};

export function editionOf({ jiraiEdition = 'manual' }: CommonOptions): Edition {
  return EDITIONS[jiraiEdition];
}

/** An `if` does not count, as it may ask for any path. */
function needsSiteLists({ op, path }: Step): boolean {
  return op !== Op.If && op !== Op.IfNot && ROOT_NAMES[path.slot] === 'site' && path.names[1] === 'iter_content';
}

function usesSiteLists(root: string, filename: string, { encoding, limits }: CommonOptions): boolean {
  try {
    requireInside(root, filename);
    const text = readText(filename, encoding);
    return (
      text.includes('site.iter_content') &&
      parseLayout(text, filename, resolveLimits(limits)).steps.some(needsSiteLists)
    );
  } catch (error) {
    // A faulty layout is reported by the first page that uses it.
    if (error instanceof CompileError) return false;
    throw error;
  }
}

/** Only the program has `site.iter_content`, so a layout that needs it was written for the program. */
export function detectEdition(root: string, options: CommonOptions): JiraiEdition {
  return [...findLayouts(root).values()].some((file) => usesSiteLists(root, file, options)) ? 'program' : 'manual';
}
