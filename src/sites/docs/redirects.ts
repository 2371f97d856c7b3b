// The pages that send a reader from an old address to the new one.
import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import { remember } from '../../core/remember.ts';
import { staysInside } from '../../system/paths.ts';
import type { Redirect } from './conventions/convention.ts';
import { redirectPage } from './page/generated.ts';
import { harmlessUrl } from './theme/urls.ts';

interface Moved {
  to?: string;
  /** Where single sections went. */
  fragments: Record<string, string>;
}

/** Each output and its text. `file` is the one that names the redirects. */
export function redirectPages(
  redirects: Redirect[],
  isSafe: boolean,
  file: string,
  diagnostics: Diagnostic[],
): [string, string][] {
  const pages = new Map<string, Moved>();
  for (const { from, to, findPlace } of redirects) {
    const [path, fragment] = from.split('#');
    const output = path.replace(/^(\.?\/)+/, '').replace(/(^|\/)$/, '$1index.html');
    if (!staysInside(output) || !harmlessUrl(to)) {
      const message = `the redirect from "${from}" to "${to}" was left out`;
      const hint = 'it must lead from a path inside the site to a page or a web address';
      diagnostics.push(createDiagnostic('warning', 'docs-config', message, file, findPlace(), hint));
      continue;
    }
    const page = remember(pages, output, (): Moved => ({ fragments: {} }));
    if (fragment === undefined) page.to = to;
    else page.fragments[`#${fragment}`] = to;
  }
  return Array.from(pages, ([output, { to, fragments }]) => [
    output,
    redirectPage(to ?? Object.values(fragments)[0], fragments, !isSafe),
  ]);
}
