import type { DialectDefinition } from '../../core/scanner.ts';
import type { MerryOptions } from './options.ts';

export const merry: DialectDefinition<MerryOptions> = {
  createScanner: () => {
    throw new Error('the merry dialect is not built yet');
  },
  hasOwnPage: false,
};
