// Finds the file that a URL names, and sends it.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isWithin, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';

/** With its type and length, in ranges if asked, and not at all if the browser has it. */
export function sendFile(request: IncomingMessage, response: ServerResponse, file: string): void {
  const send: typeof import('send') = require('send');
  const settings = { root: path.dirname(file), dotfiles: 'allow', index: false } as const;
  send(request, encodeURIComponent(path.basename(file)), settings).pipe(response);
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
