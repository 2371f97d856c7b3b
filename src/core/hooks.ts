// The shapes of the `render` option: functions that take constructs over from the compiler.

/** Changes to a link or an image. They are escaped, and checked in safe mode. */
export interface TagChanges {
  url?: string;
  /** They replace those of the same name. */
  attributes?: Record<string, string>;
}

/** Returning nothing keeps the default. */
type Hook<Construct, Result> = ((construct: Construct) => Result | undefined | null) | ((construct: Construct) => void);

/**
 * Each is called once for each construct, with decoded text. HTML that one returns is written as it is, in safe mode
 * too. `Html` may be a promise only for `toHtmlAsync`.
 */
export interface Hooks<Html = string> {
  link?: Hook<{ url: string; title: string | undefined }, TagChanges>;
  image?: Hook<{ url: string; title: string | undefined; alt: string }, TagChanges>;
  /** Returns the whole block. `meta` is what follows the language in a fence's info string. */
  code?: Hook<{ code: string; language: string; meta: string }, Html>;
  /** Returns the whole element. `html` is its content. */
  heading?: Hook<{ level: number; id: string | undefined; text: string; html: string }, string>;
  math?: Hook<{ tex: string; display: boolean }, Html>;
  callout?: Hook<{ name: string; title: string }, [open: string, close: string]>;
  /** Raw HTML: a tag or a comment among text, or a whole block. */
  html?: Hook<{ html: string; block: boolean }, string>;
  /** A run of prose outside code and links. It returns HTML, so it must escape the text that it keeps. */
  text?: Hook<string, string>;
}

/** The hooks of `toHtmlAsync`, in which `code` and `math` may return a promise. */
export type AsyncHooks = Hooks<string | PromiseLike<string | undefined | null>>;

const HOOK_NAMES = ['link', 'image', 'code', 'heading', 'math', 'callout', 'html', 'text'];

/** What is wrong with a value of `render`, if anything is. */
export function checkHooks(hooks: object): string | undefined {
  for (const [name, hook] of Object.entries(hooks)) {
    if (!HOOK_NAMES.includes(name)) return `there is no hook "${name}"; the hooks are ${HOOK_NAMES.join(', ')}`;
    if (hook !== undefined && typeof hook !== 'function') return `the hook "${name}" must be a function`;
  }
  return undefined;
}
