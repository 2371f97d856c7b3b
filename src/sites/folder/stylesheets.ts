// An annaScript page links themes/NAME/MODE.css beside itself, so each folder of such pages needs that file.
import type { Meta } from '../../core/options.ts';
import { isWithin, realPathOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { folderOf } from '../../system/paths.ts';
import { loadStylesheet, stylesheetOf } from '../annascript/themes.ts';
import type { Job, Rendered } from '../site.ts';

const STYLESHEET = /(^|\/)(themes\/([^/]+)\/(light|dark)\.css)$/;

/** The job's `data` is the path that the page links, and its source is the page. */
export function stylesheetJob(output: string, source: string): Job<string> | undefined {
  const [, , link, style] = STYLESHEET.exec(output) ?? [];
  return link !== undefined && stylesheetOf({ style }) !== undefined ? { source, output, data: link } : undefined;
}

export function stylesheetJobsFor(page: Job, meta: Meta): Job[] | undefined {
  const link = stylesheetOf(meta);
  const job = link && stylesheetJob(folderOf(page.output) + link, page.source);
  return job ? [job] : undefined;
}

export function isStylesheetJob(job: Job): job is Job<string> & { data: string } {
  return typeof job.data === 'string';
}

/** The user's theme is looked for in the page's folder, and in each above it up to the top of the site. */
export function renderStylesheet(job: Job & { data: string }, dir: string, confined: boolean): Rendered {
  const parts = job.source.split('/');
  const folders = parts
    .map((_, i) => path.join(dir, ...parts.slice(0, -1 - i)))
    .filter((folder) => !confined || isWithin(realPathOf(path.join(folder, job.data)), realPathOf(dir)));
  return { ...loadStylesheet(job.data, folders, path.join(dir, job.source)), volatile: true };
}
