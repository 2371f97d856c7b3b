// The options of Rhino.
import type { CommonOptions } from '../../core/options.ts';

export type RhinoOptions = CommonOptions;

/** What only a site build asks for. */
export interface RhinoToolOptions extends RhinoOptions {
  /** A document without a complete header is an error. */
  needsHeader?: boolean;
}
