// A file whose own bytes go into every page, such as Rhino's template or Merry's head.
import { fileError } from '../core/diagnostic.ts';
import { decodeText } from '../core/input/decode-text.ts';
import { decodeUtf8 } from '../core/utf8.ts';
import { readBytes, realPathOf } from './files.ts';
import { path } from './node.ts';
import type { Job } from './site.ts';

/** UTF-8 stays as it is, CRLF included, but for a byte order mark. Other encodings are decoded, and bad bytes refused. */
export function readSkeleton(file: string, encoding: string | undefined): string {
  const bytes = readBytes(file);
  const text = decodeText(bytes, file, encoding);
  const asSaved = decodeUtf8(bytes).replace(/^\ufeff/, '');
  return asSaved.replaceAll('\r\n', '\n') === text ? asSaved : text;
}

/** The pipeline protects only the jobs' own sources. */
export function protectSkeleton(file: string, outDir: string, jobs: Job[]): void {
  const place = path.relative(realPathOf(outDir), realPathOf(file)).replaceAll(path.sep, '/');
  const job = jobs.find(({ output }) => output === place);
  if (job === undefined) return;
  const message = `the page made from ${job.source} would overwrite this file`;
  throw fileError('output-is-source', message, file, undefined, 'choose another output folder');
}
