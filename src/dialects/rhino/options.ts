import type { CommonOptions } from '../../core/options.ts';

/** The CSS classes that Rhino writes. `language-` is what stands before a code block's language. */
export type RhinoClass = 'post-img' | 'inline-code' | 'language-' | 'post-subtitle' | 'head-tag' | 'sp' | 'cursor';

export interface RhinoOptions extends CommonOptions {
  /** Rhino: CSS classes to write in place of the usual ones, such as `{ 'inline-code': 'mono' }`. */
  rhinoClasses?: Partial<Record<RhinoClass, string>>;
}

/** What only a site build asks for. */
export interface RhinoToolOptions extends RhinoOptions {
  /** A document without a complete header is an error. */
  needsHeader?: boolean;
}
