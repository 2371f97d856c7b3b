// The pages that send a reader from an old address to the new one.
import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import { escapeHtml } from '../../core/escape.ts';
import { remember } from '../../core/remember.ts';
import { relativePath, staysInside } from '../../system/paths.ts';
import type { TracedLink } from '../link-tracer.ts';
import type { Redirect } from './conventions/convention.ts';
import { redirectPage } from './page/generated.ts';
import { harmlessUrl } from './theme/urls.ts';

interface Moved {
  /** That of the whole page, or else of its first section. */
  main: Redirect;
  /** Where single sections went. */
  fragments: Record<string, string>;
}

export interface RedirectPage {
  output: string;
  text: string;
  /** Its one link, for the link check. */
  link: TracedLink;
}

/** `dir` is the project's folder. */
export function redirectPages(
  redirects: Redirect[],
  isSafe: boolean,
  dir: string,
  diagnostics: Diagnostic[],
): RedirectPage[] {
  const pages = new Map<string, Moved>();
  for (const redirect of redirects) {
    const { from, to, file, place } = redirect;
    const [path, fragment] = from.split('#');
    const output = path.replace(/^(\.?\/)+/, '').replace(/(^|\/)$/, '$1index.html');
    if (!staysInside(output) || !harmlessUrl(to)) {
      const message = `the redirect from "${from}" to "${to}" was left out`;
      const hint = 'it must lead from a path inside the site to a page or a web address';
      diagnostics.push(createDiagnostic('warning', 'docs-config', message, file, place, hint));
      continue;
    }
    const page = remember(pages, output, (): Moved => ({ main: redirect, fragments: {} }));
    if (fragment === undefined) page.main = redirect;
    else page.fragments[`#${fragment}`] = to;
  }
  return Array.from(pages, ([output, { main, fragments }]) => {
    const { to, file, place, typed } = main;
    const { line, column } = place;
    return {
      output,
      text: redirectPage(to, fragments, !isSafe),
      link: { url: escapeHtml(to), was: typed, file: relativePath(dir, file), line, column, isMoved: true },
    };
  });
}
