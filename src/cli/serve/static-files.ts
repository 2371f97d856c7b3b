import { isWithin, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';

export function contentTypeOf(file: string): string {
  const { default: mime }: typeof import('mime') = require('mime');
  const type = mime.getType(path.extname(file)) ?? 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

interface Served {
  file: string;
  isFolder: boolean;
}

/** What a URL's path names, if it is really inside the output folder and is not one of the build's own files. */
export function findServed(outDir: string, urlPath: string): Served | undefined {
  let decoded: string;
  try {
    decoded = decodeURIComponent(urlPath);
  } catch {
    return undefined;
  }
  const root = realPathOf(outDir);
  const file = realPathOf(path.join(root, decoded));
  const stats =
    isWithin(file, root) && !/[/\\]\.(millrace-|git\b)/i.test(file.slice(root.length)) ? statOf(file) : undefined;
  return stats?.isFile() || stats?.isDirectory() ? { file, isFolder: stats.isDirectory() } : undefined;
}
