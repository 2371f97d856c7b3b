// Markdown's options, which are all in the shared table.
import type { CommonOptions } from '../../core/options.ts';

export type MarkdownOptions = CommonOptions;
