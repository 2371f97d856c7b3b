// The contract between one tool's layout and the rest of the documentation build.
import type { Diagnostic, Place } from '../../../core/diagnostic.ts';
import type { DocsSettings } from '../../../core/options/docs-settings.ts';
import type { MarkdownExtension } from '../../../core/options/values.ts';
import type { Meta } from '../../../core/options.ts';
import type { Entry } from '../navigation/entry.ts';
import type { SourceText } from '../source/source-text.ts';
import type { UnrunKind } from '../source/unrun.ts';

export type ConventionName = 'mdbook' | 'mkdocs' | 'vitepress' | 'obsidian' | 'github';

export interface Project {
  dir: string;
  /** The file or folder of `dir` by which the convention was known. */
  marker: string;
  /** The real path that nothing which is read may leave. A file that the user named has none. */
  boundary: string | undefined;
  encoding: string | undefined;
  diagnostics: Diagnostic[];
}

/** How the pages of one project are written. It is plain data. */
export interface Habits {
  extensions: MarkdownExtension[];
  /** Whose heading ids. */
  ids: 'github' | 'mdbook' | 'python' | 'python-unicode' | 'pymdown' | 'pymdown-lower' | 'vitepress' | 'zola';
  idSeparator?: string;
  /** The terms of definition lists get ids too. */
  hasTermIds?: boolean;
  /** A page with TOML front matter gets Zola's ids as well. */
  hasZolaIds?: boolean;
  /** Folders, from `dir`, whose files root-relative links may name. Only those that are named are published. */
  staticFolders?: string[];
  /** The fragment of a link is in any case, or is a heading's text. */
  fragments?: 'any-case' | 'heading-text';
  /** A link may name a file in any folder. */
  findsByName?: boolean;
  /** The file's name is the title, whatever heading the page starts with. */
  titlesByName?: boolean;
  /** The path under which the tool publishes the site, which root-relative links may start with. */
  ownBasePath?: string;
  /** Folders, from `dir`, in which includes are looked for. */
  includeFolders?: string[];
  /** Files, from `dir`, that every page includes at its end. */
  appended?: string[];
  /** The tool's optional syntax that the project uses, by the convention's own names. */
  addOns?: string[];
  /** Besides the convention's own. */
  triggers?: string[];
  /** Code of the project makes the ids of headings, so no fragment is known to be broken. */
  hasUnknownIds?: boolean;
  /** By a code block's language, what starts a line that is not shown. */
  hiddenLines?: Record<string, string>;
  /** `\\(` and `\\[` open math. */
  hasEscapedMath?: boolean;
}

export interface Redirect {
  /** An output, which may have a fragment. */
  from: string;
  /** A URL, relative to `from`. */
  to: string;
  /** The configuration file that names it, where, and the target as it stands there. */
  file: string;
  place: Place;
  typed: string;
}

/** What a tool's own files say of a project. */
export interface Layout {
  /** From `dir`: empty, or ending in `/`. Pages and the navigation are named from here. */
  pagesFolder: string;
  habits: Habits;
  settings: DocsSettings;
  /** Without it, the folders make the navigation. */
  navigation?: Entry[];
  /** The order of a tree's pages that have no rank of their own: paths from the top, or bare names. */
  order?: string[];
  /** The logo is drawn for a dark header. */
  hasLightLogo?: boolean;
  /** Only what the navigation names is a page. */
  hasOnlyListedPages?: boolean;
  /** The names, in lower case and without an extension, that make a page its folder's index. The first found wins. */
  indexNames: string[];
  /** A page that also becomes `index.html` where nothing else does. */
  home?: 'first' | RegExp;
  hasDirectoryUrls?: boolean;
  /** A folder whose files are published as they are, at the top of the site. */
  publicFolder?: string;
  /** Globs. */
  exclude?: string[];
  redirects?: Redirect[];
  /** Code of the project gives links a meaning, so one that is a bare word is not known to be broken. */
  hasLinkHook?: boolean;
}

export interface Convention {
  /** Throws a CompileError only if the project cannot be understood at all. */
  read(project: Project): Layout;
  /** A Markdown source that holds none of these is compiled as it is, without being decoded. */
  triggers: string[];
  /** For syntax that no fixed text gives away. */
  hasOwnSyntax?(source: Buffer): boolean;
  /** Turns the tool's own syntax into Markdown. It is also run on what a page includes. */
  prepare?(source: SourceText, habits: Habits): void;
  /** What its pages may hold that we do not run. */
  unrun: UnrunKind[];
  /** HTML that the front matter puts before a page's content. */
  openingOf?(meta: Meta): string | undefined;
}

/** For tools whose pages may hold any add-on's syntax: the extensions that seldom change plain Markdown. */
export const USUAL_EXTENSIONS: Readonly<Habits['extensions']> = [
  'math',
  'callouts',
  'tabs',
  'attributes',
  'definitions',
  'emoji',
  'cjk',
  'markdown-in-html',
];
