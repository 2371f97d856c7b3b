import type { DialectDefinition } from '../../core/scanner.ts';
import type { AnnascriptOptions } from './options.ts';

export const annascript: DialectDefinition<AnnascriptOptions> = {
  createScanner: () => {
    throw new Error('the annascript dialect is not built yet');
  },
  hasOwnPage: false,
};
