// What the driver needs to know of CommonMark and GFM.
import type { DialectDefinition } from '../../core/scanner.ts';
import { createMarkdownHost } from './host.ts';
import type { MarkdownOptions } from './options.ts';
import engine from './scanner/main.ts?engine';
import { Kind } from './scanner/protocol.ts';

const MARKDOWN = { engine, createHost: createMarkdownHost, page: {}, returnEndsLine: true };

export const commonmark: DialectDefinition<MarkdownOptions> = {
  ...MARKDOWN,
  kind: Kind.CommonMark,
  markdown: { isGfm: false },
};
export const gfm: DialectDefinition<MarkdownOptions> = { ...MARKDOWN, kind: Kind.Gfm, markdown: { isGfm: true } };
