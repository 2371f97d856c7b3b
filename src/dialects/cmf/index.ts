import type { DialectDefinition } from '../../core/scanner.ts';
import type { CmfToolOptions } from './options.ts';
import { CmfScanner } from './scanner.ts';

export const cmf: DialectDefinition<CmfToolOptions> = {
  createScanner: (doc) => new CmfScanner(doc),
  hasOwnPage: true,
};
