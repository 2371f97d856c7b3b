// `--ignore-links`: a glob may match a link as it stands in the page, or the path in the site that it leads to.
import { decodePercents } from '../../core/html/values.ts';
import { sourcePathsOf } from '../../dialects/names.ts';
import { type Matcher, matcherOf } from '../../sites/folder/globs.ts';

export class IgnoredLinks {
  /** One matcher each, so that an exception can name a link inside a folder that is ignored. */
  private readonly rules: { isException: boolean; matches: Matcher }[];

  constructor(globs: string[]) {
    this.rules = globs.map((glob) => ({
      isException: glob.startsWith('!'),
      matches: matcherOf([glob.replace(/^!/, '').replace(/^[!#]/, '\\$&')]),
    }));
  }

  /** `name` is what the link leads to, if that lies in the site. The last glob that matches decides. */
  has(url: string, name: string | undefined, fragment: string): boolean {
    const written = decodePercents(url.split(/[?#]/, 1)[0]).replace(/^\.?\/+/, '');
    // People write the link to a page by its source's name.
    const paths = [written, name ?? ''].flatMap((path) => [path, ...sourcePathsOf(path), path && `${path}/`]);
    const hash = fragment && `#${decodePercents(fragment)}`;
    const forms = [...paths, ...paths.map((path) => path + hash), hash].filter((form) => form !== '');
    return this.rules.findLast(({ matches }) => forms.some(matches))?.isException === false;
  }
}
