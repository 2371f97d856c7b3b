// The object that `docs` may be, and its check.
import { didYouMean } from '../nearest.ts';
import { isRecord } from './kinds.ts';

/** A page's path from the folder of the pages, or `{ "Title": path, URL or list of items }`. */
export type DocsNavigationItem = string | { [title: string]: string | DocsNavigationItem[] };

/** CSS colours. */
export interface DocsPalette {
  accent?: string;
  background?: string;
  text?: string;
}

/** How a documentation site looks. Each wins over what the project's own tool is configured with. */
export interface DocsSettings {
  title?: string;
  description?: string;
  /** The language of the pages, such as `de`. */
  lang?: string;
  /** Image files, relative to `dir`. */
  logo?: string;
  favicon?: string;
  navigation?: DocsNavigationItem[];
  /** Where a page is edited. Its path from the folder of the pages replaces `{path}`, or is added at the end. */
  editUrl?: string;
  repositoryUrl?: string;
  /** For the light page, and under `dark` for the dark one. */
  colors?: DocsPalette & { dark?: DocsPalette };
  /** CSS files, relative to `dir`, that are loaded after the theme's. */
  stylesheets?: string[];
}

const COLOR = /^(#[\da-f]{3,8}|[a-z]+|[a-z]+\([\w\s.,%/+-]*\))$/i;

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isWebUrl = (value: unknown): boolean => isText(value) && /^https?:\/\//i.test(value);

function isNavigation(value: unknown, depth = 0): boolean {
  const isTarget = (target: unknown): boolean => isText(target) || isNavigation(target, depth + 1);
  const isItem = (item: unknown): boolean => isText(item) || (isRecord(item) && Object.values(item).every(isTarget));
  return depth < 100 && Array.isArray(value) && value.every(isItem);
}

function areColors(value: unknown): boolean {
  const isColor = ([key, color]: [string, unknown]): boolean =>
    key === 'dark' ? areColors(color) : /^(accent|background|text)$/.test(key) && isText(color) && COLOR.test(color);
  return isRecord(value) && Object.entries(value).every(isColor);
}

const EXPECTED: Record<keyof DocsSettings, [what: string, test: (value: unknown) => boolean]> = {
  title: ['a string', isText],
  description: ['a string', isText],
  lang: ['a string', isText],
  logo: ['a path', isText],
  favicon: ['a path', isText],
  navigation: ['a list of paths and { "Title": path or list }', isNavigation],
  editUrl: ['an http or https URL', isWebUrl],
  repositoryUrl: ['an http or https URL', isWebUrl],
  colors: ['CSS colours for "accent", "background" and "text", and the same under "dark"', areColors],
  stylesheets: ['a list of paths', (value) => Array.isArray(value) && value.every(isText)],
};

export function checkDocsSettings(settings: object): string | undefined {
  const keys = Object.keys(EXPECTED);
  for (const [key, value] of Object.entries(settings)) {
    if (!keys.includes(key)) return `it has no "${key}"; ${didYouMean(key, keys) ?? `its keys are ${keys.join(', ')}`}`;
    const [what, test] = EXPECTED[key as keyof DocsSettings];
    if (value !== undefined && !test(value)) return `its "${key}" must be ${what}`;
  }
  return undefined;
}
