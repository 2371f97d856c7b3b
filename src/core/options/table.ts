// Every option, declared once. Its type and doc comment, its check, its flag and help, its key in millrace.config.json
// and its part in a build's fingerprint all follow from its entry here.
import { checkHooks, type Hooks } from '../hooks.ts';
import { type Limits, resolveLimits } from '../limits.ts';
import { checkDocsSettings, type DocsSettings } from './docs-settings.ts';
import { type CommandName, type FlagDeclaration, flag } from './flag.ts';
import {
  callback,
  ENCODING,
  expecting,
  isRecord,
  type Kind,
  listOf,
  NAME,
  oneOf,
  PATH,
  POSITIVE_NUMBER,
  record,
  STRING,
  SWITCH,
  switchOr,
  TEXT_OR_BYTES,
  wholeNumber,
} from './kinds.ts';
import {
  checkClasses,
  MARKDOWN_EXTENSIONS,
  type Macro,
  parseShard,
  type RhinoClass,
  type StoryFile,
} from './values.ts';

export interface Entry {
  takes: Kind;
  flags?: FlagDeclaration[];
  /**
   * Which builds it has an effect on: those of plain folders, or tools' projects too. A document's option with this is
   * also a build's: it is handed to every page, so it must be plain data, and it is part of the fingerprint.
   */
  builds?: 'folders' | 'all';
  /** For a document's option: its value in a build that does not give it. */
  buildDefault?: unknown;
  /** For a build's own option: pages depend on it, so it is part of the fingerprint. */
  shapesPages?: true;
  /** Never a key of the configuration file. Whoever can edit the documents can edit that, so it must not run code. */
  flagOnly?: true;
  /** `compile` and its like throw a TypeError for a wrong value. Others pass, as some callers give a page's data. */
  throws?: true;
}

const BUILDING: CommandName[] = ['build', 'serve'];
const WRITING: CommandName[] = ['compile', 'build', 'serve'];
const READING: CommandName[] = ['compile', 'check', 'build', 'serve'];
const EVERYWHERE: CommandName[] = ['compile', 'check', 'build', 'serve', 'tools'];

const BASE_URL = /^(https?:\/\/[^/]|\/(?!\/))[^?#\\]*$/i;

/** The options of one document. A dialect ignores those of the others. */
export const DOCUMENT_OPTIONS = {
  /** Write a whole page and not a fragment. */
  standalone: {
    takes: SWITCH,
    flags: flag({ on: ['compile'], aliases: ['s'], help: 'Write a whole page and not a fragment' }),
  },
  /** The source's path, for diagnostics. Its extension also picks the dialect when `dialect` is not given. */
  filename: { takes: STRING },
  /** The text of a template that replaces millrace's own page. */
  template: { takes: STRING, throws: true },
  /** The text of a stylesheet that replaces the one in millrace's own page. */
  css: { takes: STRING, throws: true },
  /** The path from the page to the site's root, such as `../`, for a template's `{{root}}`. */
  root: { takes: STRING, throws: true },

  /** Markdown: syntax to read besides the dialect's own, such as `['math', 'callouts']`. */
  extensions: {
    takes: listOf('extensions', MARKDOWN_EXTENSIONS),
    throws: true,
    builds: 'folders',
    flags: flag({
      on: READING,
      name: 'extension',
      aliases: ['e'],
      help: 'Markdown: read this extension too, such as math or callouts',
    }),
  },
  /** Markdown: the same as the extension `smart`, for curly quotes, dashes and ellipses. */
  smart: {
    takes: SWITCH,
    builds: 'folders',
    flags: flag({ on: WRITING, help: 'Markdown: write curly quotes, dashes and ellipses' }),
  },
  /** Markdown: the same as the extension `hardbreaks`, which makes each line end in a paragraph a `<br />`. */
  hardbreaks: {
    takes: SWITCH,
    builds: 'folders',
    flags: flag({ on: WRITING, help: 'Markdown: keep the line breaks of paragraphs' }),
  },
  /** Markdown: read the source as spans only, with no blocks and no `<p>`, as for a title or a label. */
  inline: { takes: SWITCH },
  /** Markdown: give each heading the id that GitHub would give it, unique on the page. On by default in a build. */
  headingIds: {
    takes: SWITCH,
    builds: 'folders',
    buildDefault: true,
    flags: flag({ on: WRITING, help: 'Markdown: give headings ids' }),
  },
  /**
   * Markdown: write a quote that starts with `[!NOTE]`, `[!TIP]`, `[!IMPORTANT]`, `[!WARNING]` or `[!CAUTION]` as an
   * alert. On by default in a build.
   */
  alerts: {
    takes: SWITCH,
    builds: 'folders',
    buildDefault: true,
    flags: flag({ on: WRITING, help: 'Markdown: read > [!NOTE] as an alert' }),
  },
  /**
   * Markdown: point relative links to sources, such as `guide.md#setup`, at the pages that a build makes of them. On by
   * default in a build.
   */
  rewriteLinks: {
    takes: SWITCH,
    builds: 'folders',
    buildDefault: true,
    flags: flag({ on: WRITING, help: 'Markdown: point links to sources at their pages' }),
  },
  /** Markdown: `false` reads a block at the top of the document as Markdown, and never as front matter. */
  frontMatter: {
    takes: SWITCH,
    builds: 'folders',
    flags: flag({ on: READING, help: 'Markdown: read front matter (on, unless --no-front-matter)' }),
  },
  /**
   * Markdown: called once for each fenced code block, with its text and the first word of its info string, or `''`.
   * It returns HTML for the inside of `<code>`, which is trusted even in safe mode, or nothing for plain text.
   */
  highlight: { takes: callback<(code: string, language: string) => string | undefined | null>() },

  /** Functions that take over links, images, code, headings, math, callouts, raw HTML or text. */
  render: { takes: record<Hooks>(checkHooks) },
  /** Give each block's tag a `data-line`, the line of the source on which it starts. */
  sourceLines: {
    takes: SWITCH,
    builds: 'folders',
    flags: flag({ on: WRITING, help: "Give each block a data-line, its source's line" }),
  },

  /** annaScript: your own macros, by name. They win over the built-in ones. */
  macros: { takes: record<Readonly<Record<string, Macro>>>() },
  /**
   * Campfire: finds the file for `$include path` in the file named `from`, or throws an error that says why it cannot.
   * Without it, an include is an error.
   */
  findStoryFile: { takes: callback<(path: string, from: string | undefined) => StoryFile>() },
  /** Campfire: warn of each card that no chain of links from `start` reaches. */
  warnUnreachable: { takes: SWITCH },
  /** CMF: a stylesheet to put into the page, byte for byte, as `cmfc -s` does. */
  cmfStyle: { takes: TEXT_OR_BYTES },
  /** Jirai, JMU and Mandy: follow their manuals, which is the default, or their author's published program. */
  jiraiEdition: {
    takes: oneOf('manual', 'program'),
    throws: true,
    builds: 'all',
    flags: flag({
      on: [...READING, 'jiraic', 'mandy'],
      help: 'Jirai, JMU and Mandy: follow the manual or the published program',
    }),
  },
  /** Merry: HTML to put at the top of the page, byte for byte, as `merryc --head` does. */
  merryHead: { takes: TEXT_OR_BYTES },
  /**
   * mmu: returns what `[rawinclude:PATH]` inserts, as text or UTF-8, or throws to refuse it. The path is the author's,
   * so confine it. Without this option an include gives nothing and a warning. Safe mode never calls it.
   */
  readInclude: { takes: callback<(path: string) => string | Uint8Array>() },
  /** Rhino: CSS classes to write in place of the usual ones, such as `{ 'inline-code': 'mono' }`. */
  rhinoClasses: { takes: record<Partial<Record<RhinoClass, string>>>(checkClasses), builds: 'folders' },

  /** For input that you do not trust: the output can hold no script, and no command runs. */
  safe: {
    takes: SWITCH,
    builds: 'all',
    flags: flag({ on: EVERYWHERE, help: 'For input that you do not trust: no script, no commands' }),
  },
  /** Markdown, in safe mode: keep the tags and attributes that GitHub keeps, and escape the rest. */
  allowHtml: {
    takes: oneOf('github'),
    throws: true,
    builds: 'folders',
    flags: flag({ on: READING, help: 'Markdown, with --safe: keep the HTML that GitHub keeps' }),
  },
  /** Let a Merry document run the commands that it names. */
  allowExec: {
    takes: SWITCH,
    builds: 'folders',
    flagOnly: true,
    flags: flag({ on: READING, help: 'Let Merry documents run the commands that they name' }),
  },
  /** Merry: how many milliseconds one command may take. The default is 30,000, and `Infinity` waits for ever. */
  execTimeout: {
    takes: POSITIVE_NUMBER,
    builds: 'folders',
    flags: flag({
      on: [...READING, 'merryc'],
      placeholder: 'MS',
      help: 'Merry: how many milliseconds one command may take (30000)',
    }),
  },
  /** The encoding of bytes that have no byte order mark, such as `windows-1252`. The default is UTF-8. */
  encoding: {
    takes: ENCODING,
    builds: 'all',
    flags: flag({
      on: EVERYWHERE,
      placeholder: 'NAME',
      help: 'The encoding of files with no byte order mark, such as windows-1252',
    }),
  },
  /** Changes to the default limits. */
  limits: {
    takes: record<Partial<Limits>>(resolveLimits),
    builds: 'all',
    flags: flag(
      { on: EVERYWHERE, limit: 'nesting', help: 'How deep a document may nest' },
      { on: EVERYWHERE, limit: 'heldBytes', help: 'How many bytes may wait for later input' },
      { on: EVERYWHERE, limit: 'outputRatio', help: 'How many times larger than the input the output may be' },
      { on: EVERYWHERE, limit: 'warnings', help: 'How many warnings to report for a document' },
    ),
  },
} satisfies Record<string, Entry>;

/** What a build takes besides the documents' options. */
export const BUILD_OPTIONS = {
  /** The folder to build. The default is the working folder. */
  dir: { takes: PATH },
  /** The output folder. The default is `_site` in `dir`, or the one that a tool's project names. */
  out: {
    takes: PATH,
    flags: flag(
      { on: BUILDING, aliases: ['o', 'output'], help: 'The output folder (DIR/_site)' },
      { on: ['compile'], aliases: ['o', 'output'], help: 'Write to this file and not to standard output' },
    ),
  },
  /** Build a documentation site, with navigation and search. An object also says how it looks. */
  docs: {
    takes: switchOr(record<DocsSettings>(checkDocsSettings)),
    flags: flag({ on: BUILDING, help: 'Build a documentation site, with navigation and search' }),
  },
  /** With `docs`: highlight code and set math in the build, and not in the browser. */
  prerender: {
    takes: SWITCH,
    flags: flag({ on: BUILDING, help: 'With --docs: highlight code and set math in the build' }),
  },
  /** Replace files that millrace did not write, with no refusal, copy or warning. */
  overwrite: { takes: SWITCH, flags: flag({ on: WRITING, help: 'Replace files that millrace did not write' }) },
  /** The most threads to use, the main one included. The output never depends on it. */
  jobs: {
    takes: wholeNumber(1, 256),
    flags: flag({ on: BUILDING, aliases: ['j'], help: 'The most threads to use (one for each core, up to 8)' }),
  },
  /** `I/N`: build only the I-th of N parts, counted from 1. */
  shard: {
    takes: expecting<string>('I/N with I from 1 to N, such as 2/4', (value) => parseShard(String(value)) !== undefined),
    flags: flag({ on: ['build'], help: 'I/N: build only the I-th of N parts, counted from 1' }),
  },
  /** Check internal links, images and fragments. */
  checkLinks: { takes: SWITCH, flags: flag({ on: BUILDING, help: 'Check internal links, images and #fragments' }) },
  /** What a broken link is. The default is `error`. Giving this also turns the check on. */
  brokenLinks: {
    takes: oneOf('error', 'warn'),
    flags: flag({ on: BUILDING, help: 'Check links, and make a broken one an error or a warning' }),
  },
  /** Globs of links that the check does not report: as they are written, or as paths in the site. */
  ignoreLinks: {
    takes: listOf('globs'),
    flags: flag({ on: BUILDING, help: 'Do not report the broken links that match this glob' }),
  },
  /** Where the site is published, such as `https://example.org/docs/`, or only the path. */
  baseUrl: {
    takes: expecting<string>(
      'a URL such as https://example.org/docs/, or a path such as /docs/',
      (value) => typeof value === 'string' && BASE_URL.test(value) && URL.canParse(value, 'http://localhost'),
    ),
    builds: 'folders',
    shapesPages: true,
    flags: flag({ on: BUILDING, help: 'Where the site is published, such as https://example.org/docs/' }),
  },
  /** Fail on any warning. */
  strict: { takes: SWITCH, flags: flag({ on: [...BUILDING, 'check'], help: 'Fail on any warning' }) },
  /** Compile everything, whatever the manifest says. */
  force: { takes: SWITCH, flags: flag({ on: BUILDING, help: 'Compile everything, changed or not' }) },
  /** Globs, relative to `dir`. If any is given, only matching files are built or copied. */
  include: {
    takes: listOf('globs'),
    builds: 'folders',
    flags: flag({ on: BUILDING, help: 'Build only the files that match this glob' }),
  },
  /** Globs of files and folders to leave out. */
  exclude: {
    takes: listOf('globs'),
    builds: 'folders',
    flags: flag({ on: BUILDING, help: 'Leave out the files and folders that match this glob' }),
  },
  /** The path of a template that replaces millrace's own page. */
  template: {
    takes: PATH,
    builds: 'folders',
    flags: flag({ on: WRITING, help: 'An HTML file with {{content}}, to replace the built-in page' }),
  },
  /** The path of a stylesheet that replaces millrace's own. */
  css: {
    takes: PATH,
    builds: 'folders',
    flags: flag({ on: WRITING, help: 'A stylesheet to replace the built-in one' }),
  },
  /** The paths of modules whose default export is options with hooks, for every page. They run as code. */
  plugins: {
    takes: listOf('paths'),
    builds: 'folders',
    flagOnly: true,
    flags: flag({
      on: WRITING,
      name: 'plugin',
      placeholder: 'FILE',
      help: 'Run this module, which exports options with hooks',
    }),
  },
  /** The path of a file to which the report is written as JSON. */
  report: { takes: PATH, flags: flag({ on: BUILDING, help: 'Write a JSON report to this file' }) },
  /** For the command: print no progress and no summary. */
  quiet: { takes: SWITCH, flags: flag({ on: BUILDING, aliases: ['q'], help: 'Print only errors and warnings' }) },
  /** The path of the configuration file. The default is millrace.config.json in `dir`, or else in the working folder. */
  config: {
    takes: NAME,
    flagOnly: true,
    flags: flag({ on: BUILDING, help: 'The configuration file (millrace.config.json)' }),
  },
  /** Stops the build, in good order. */
  signal: { takes: expecting<AbortSignal>('an AbortSignal', (value) => isRecord(value) && 'aborted' in value) },
  /** Called after each batch of pages. */
  onProgress: { takes: callback<(done: number, total: number) => void>() },
} satisfies Record<string, Entry>;
