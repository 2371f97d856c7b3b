import type { CommonOptions } from '../../core/options.ts';

export type MarkdownOptions = CommonOptions;
