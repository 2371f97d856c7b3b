import { isWithin, realPathOf, statOf } from '../../sites/files.ts';
import { path } from '../../sites/node.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.htm': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.xml': 'application/xml',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.ico': 'image/x-icon',
  '.pdf': 'application/pdf',
  '.wasm': 'application/wasm',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.webm': 'video/webm',
};

export function contentTypeOf(file: string): string {
  return TYPES[path.extname(file).toLowerCase()] ?? 'application/octet-stream';
}

export interface Served {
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
