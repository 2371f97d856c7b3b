import type { DialectDefinition } from '../../core/scanner.ts';
import type { JmuOptions } from './options.ts';

export const jmu: DialectDefinition<JmuOptions> = {
  createScanner: () => {
    throw new Error('the jmu dialect is not built yet');
  },
  hasOwnPage: false,
};
