import type { DialectDefinition } from '../../core/scanner.ts';
import { COMMONMARK, GFM } from './scanner/context.ts';
import type { MarkdownOptions } from './options.ts';
import { MarkdownScanner } from './scanner/scanner.ts';

export const commonmark: DialectDefinition<MarkdownOptions> = {
  createScanner: (doc) => new MarkdownScanner(doc, COMMONMARK),
  page: {},
  returnEndsLine: true,
};

export const gfm: DialectDefinition<MarkdownOptions> = {
  createScanner: (doc) => new MarkdownScanner(doc, GFM),
  page: {},
  returnEndsLine: true,
};
