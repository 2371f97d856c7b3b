// What a draft of Markdown must know of the document's options.
import type { CommonOptions } from '../../core/options.ts';

export interface Syntax {
  hasBlocks: boolean;
  hasFrontMatter: boolean;
  hasTables: boolean;
  hasStrikes: boolean;
  hasNotes: boolean;
  hasDollars: boolean;
  hasMathBrackets: boolean;
  hasAttributes: boolean;
  hasEmoji: boolean;
  hasHeadingIds: boolean;
  isSmart: boolean;
  /** Whether a line end in a paragraph stays as it is. */
  joinsLines: boolean;
  changesLinks: boolean;
  /** Set once the source may have defined a link. */
  hasDefinitions: boolean;
}

export function syntaxOf(options: CommonOptions, isGfm: boolean): Syntax {
  const has = (name: string): boolean => options.extensions?.includes(name as never) === true;
  return {
    hasBlocks: !options.inline,
    hasFrontMatter: isGfm && options.frontMatter !== false && !options.inline,
    hasTables: (isGfm || has('table')) && !options.inline,
    hasStrikes: isGfm || has('strikethrough'),
    hasNotes: isGfm || has('footnotes'),
    hasDollars: has('math'),
    hasMathBrackets: has('math-brackets'),
    hasAttributes: has('attributes'),
    hasEmoji: has('emoji'),
    hasHeadingIds: Boolean(options.headingIds),
    isSmart: Boolean(options.smart) || has('smart'),
    joinsLines: !options.hardbreaks && !has('hardbreaks'),
    changesLinks: Boolean(options.rewriteLinks || options.render?.link),
    hasDefinitions: false,
  };
}
