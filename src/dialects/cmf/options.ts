// The options of CMF, and the values that a document sets.
import type { CommonOptions } from '../../core/options.ts';

/** The values that `DOC-` directives set, as HTML. */
export type CmfValues = Partial<
  Record<'title' | 'subtitle' | 'author' | 'created' | 'revised' | 'license' | 'favicon', string>
>;

/** What a docdata file leaves for the document that follows it. */
interface CmfDocdata {
  values: CmfValues;
  raw: boolean;
}

export type CmfOptions = CommonOptions;

/** What only the `cmfc` command asks for. */
export interface CmfToolOptions extends CmfOptions {
  /** The document starts from this state, and leaves its own final state in it. */
  docdata?: CmfDocdata;
  /** Write the tree dump in place of the page. */
  dump?: boolean;
}
