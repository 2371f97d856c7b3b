import type { CommonOptions } from '../../core/options.ts';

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

export interface AnnascriptOptions extends CommonOptions {
  /** annaScript: your own macros, by name. They win over the built-in ones. */
  macros?: Readonly<Record<string, Macro>>;
}
