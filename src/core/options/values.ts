// The shapes of the options that take more than a switch, a number or a text.

/** One use of an annaScript macro. All but `raw` is safe to put into HTML, as text or between quotes. */
export interface MacroCall {
  name: string;
  /** The body as HTML, with its inline markup applied. */
  body: string;
  /** The values of `key=value` on the opening line, escaped. */
  attributes: Record<string, string>;
  /** The body and the attributes as the author wrote them. They are not escaped, in safe mode either. */
  raw: { body: string; attributes: Record<string, string> };
}

/** Returns the HTML that stands for the whole macro. It is written as it is. */
export type Macro = (call: MacroCall) => string;

/** A file that a Campfire story includes. */
export interface StoryFile {
  /** For diagnostics. It is also how a story knows what it has read, so one file must always have one name. */
  filename: string;
  /** Its text, or its bytes as they were saved. It is not called for a file that the story has already read. */
  read(): string | Uint8Array;
}

/** In the order of their bits, which are `Extension` in the protocol of Markdown's scanner. */
export const MARKDOWN_EXTENSIONS = [
  'table',
  'strikethrough',
  'autolink',
  'tasklist',
  'footnotes',
  'math',
  'math-brackets',
  'callouts',
  'tabs',
  'attributes',
  'wikilinks',
  'definitions',
  'emoji',
  'cjk',
  'smart',
  'hardbreaks',
  'tagfilter',
  'markdown-in-html',
] as const;

export type MarkdownExtension = (typeof MARKDOWN_EXTENSIONS)[number];

export const RHINO_CLASSES = [
  'post-img',
  'inline-code',
  'language-',
  'post-subtitle',
  'head-tag',
  'sp',
  'cursor',
] as const;

/** The CSS classes that Rhino writes. `language-` is what stands before a code block's language. */
export type RhinoClass = (typeof RHINO_CLASSES)[number];

/** What is wrong with a value of `rhinoClasses`, if anything is. */
export function checkClasses(changes: object): string | undefined {
  for (const [name, value] of Object.entries(changes)) {
    if (!RHINO_CLASSES.includes(name as RhinoClass)) {
      return `Rhino has no class "${name}"; its classes are ${RHINO_CLASSES.join(', ')}`;
    }
    if (value !== undefined && typeof value !== 'string') return `the new name of the class "${name}" must be a string`;
  }
  return undefined;
}

/** One of `count` parts of a build. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Reads `I/N`. Returns undefined for anything else, or an I outside 1 to N. */
export function parseShard(text: string): Shard | undefined {
  const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  return index >= 1 && index <= count ? { index, count } : undefined;
}
