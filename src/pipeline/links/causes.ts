// Says why a link finds no file.
import { pagePathOf, sourcePathsOf } from '../../dialects/names.ts';
import { statOf } from '../../system/files.ts';
import { fs } from '../../system/node.ts';
import type { SiteFiles } from './site-files.ts';

export interface Cause {
  reason: string;
  hint?: string;
}

function isSymbolicLink(file: string): boolean {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() === true;
  } catch {
    return false;
  }
}

/** The first symbolic link on the way to `name` that the site does not follow. Nothing behind it is looked at. */
function linkOnTheWay(name: string, fileOf: (name: string) => string, files: SiteFiles): Cause | undefined {
  let way = '';
  for (const step of name.split('/')) {
    way += way === '' ? step : `/${step}`;
    if (files.spelling(`${way}/`) !== undefined) continue;
    const file = fileOf(way);
    const exists = statOf(file) !== undefined;
    if (isSymbolicLink(file)) {
      const reason = `${file} is a symbolic link that ${exists ? 'the build leaves out' : 'leads nowhere'}`;
      return { reason, hint: 'mend it, or put a copy in its place' };
    }
    if (!exists) break;
  }
  return undefined;
}

function misspelling(name: string, files: SiteFiles): Cause | undefined {
  const pageName = pagePathOf(name);
  for (const meant of pageName === undefined ? [name, `${name}/`] : [name, pageName]) {
    const real = files.spelling(meant);
    if (real === undefined || real === meant) continue;
    return real.normalize() === meant.normalize()
      ? {
          reason: `${real} has its name in another Unicode form`,
          hint: 'give the link and the file the same form, best NFC',
        }
      : { reason: `the site has ${real}, which differs in case`, hint: 'most servers tell upper from lower case' };
  }
  return undefined;
}

/** `wanted` is relative to the site, and ends in `/` or is empty if the link names a folder. */
export function causeOfMissing(wanted: string, files: SiteFiles): Cause {
  const { sourceOf, folder } = files.runner;
  const name = wanted.replace(/\/$/, '');
  const page = [pagePathOf(name), `${name}.html`].find((other) => other !== undefined && files.has(other));
  if (page !== undefined) return { reason: `the site has no ${wanted}`, hint: `the page is written to ${page}` };
  if (name === '' || files.spelling(`${name}/`) === `${name}/` || statOf(folder.fileOf(name))?.isDirectory()) {
    const readme = files.spelling(`${name && `${name}/`}readme.html`);
    const hint =
      readme === undefined
        ? 'add an index page, or link to a file in it'
        : `link to ${readme}, or name its source index`;
    return { reason: `the folder ${name}/ has no index.html`, hint };
  }
  if (files.has(name)) return { reason: `${name} is a file, and not a folder`, hint: 'leave out the last /' };
  const misspelt = misspelling(name, files);
  if (misspelt !== undefined) return misspelt;
  const blocked = linkOnTheWay(name, sourceOf, files) ?? linkOnTheWay(name, (way) => folder.fileOf(way), files);
  if (blocked !== undefined) return blocked;
  const source = [name, ...sourcePathsOf(name)].find((candidate) => statOf(sourceOf(candidate)) !== undefined);
  if (source === undefined) return { reason: `the site has no ${wanted}` };
  const hint = 'see --include and --exclude; hidden and empty folders are left out too';
  return { reason: `${source} is among the sources, but the build leaves it out`, hint };
}
