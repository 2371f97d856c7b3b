// Paths as plans and pages write them, with `/` between the parts, and their way to and from the system's own.
import { path } from './node.ts';

/** As `path.relative`, with `/` between the parts on every system. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).replaceAll(path.sep, '/');
}

/** What `path.join` puts before the name of a file in `folder`. Joining for every page would be too slow. */
export function prefixOf(folder: string): string {
  return path.join(folder, '_').slice(0, -1);
}

/** The folder of a path with its final `/`, or nothing at the top. */
export function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/') + 1);
}

/** The folder that holds a folder. Both are as `folderOf` gives them. */
export function parentOf(folder: string): string {
  return folderOf(folder.slice(0, -1));
}

/** The way from an output to the top of the site: `../` for each folder above it. */
export function rootOf(output: string): string {
  let root = '';
  for (let at = output.indexOf('/'); at >= 0; at = output.indexOf('/', at + 1)) root += '../';
  return root;
}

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

const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32';

/** The same for two paths that this system takes for one file. */
export function keyOf(file: string): string {
  return IGNORES_CASE ? foldCase(file) : file;
}

/** The same for two paths that some file system takes for one file. */
export function foldCase(file: string): string {
  return file.normalize().toLowerCase();
}

/** Whether a server would send the file as a page. */
export function isHtmlPath(file: string): boolean {
  return /\.html?$/i.test(file);
}
