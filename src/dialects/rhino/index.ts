import type { DialectDefinition } from '../../core/scanner.ts';
import type { RhinoOptions } from './options.ts';

export const rhino: DialectDefinition<RhinoOptions> = {
  createScanner: () => {
    throw new Error('the rhino dialect is not built yet');
  },
  hasOwnPage: false,
};
