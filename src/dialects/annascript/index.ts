import type { DialectDefinition } from '../../core/scanner.ts';
import type { AnnascriptOptions } from './options.ts';
import { AnnascriptScanner } from './scanner.ts';

export const annascript: DialectDefinition<AnnascriptOptions> = {
  createScanner: (doc) => new AnnascriptScanner(doc),
  hasOwnPage: true,
  returnEndsLine: true,
};
