import { path } from '../system/node.ts';
import { prefixOf } from '../system/paths.ts';

const UNSAFE_PART = process.platform === 'win32' ? /(^|\/)\.{0,2}(\/|$)|[\\:\0]/ : /(^|\/)\.{0,2}(\/|$)|\0/;

/** Whether a path with `/` between its parts names something below a folder, and nothing else. */
export function staysInside(relative: string): boolean {
  return !UNSAFE_PART.test(relative);
}

/** Returns a function that finds a file from `folder`. */
export function locatorIn(folder: string): (file: string) => string {
  const prefix = prefixOf(folder);
  return (file) => (path.isAbsolute(file) ? file : prefix + file);
}
