import type { DialectDefinition } from '../../core/scanner.ts';
import type { MarkdownOptions } from './options.ts';

export const commonmark: DialectDefinition<MarkdownOptions> = {
  createScanner: () => {
    throw new Error('the commonmark dialect is not built yet');
  },
  hasOwnPage: false,
};

export const gfm: DialectDefinition<MarkdownOptions> = {
  createScanner: () => {
    throw new Error('the gfm dialect is not built yet');
  },
  hasOwnPage: false,
};
