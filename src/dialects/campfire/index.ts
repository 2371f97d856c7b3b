import type { DialectDefinition } from '../../core/scanner.ts';
import type { CampfireOptions } from './options.ts';

export const campfire: DialectDefinition<CampfireOptions> = {
  createScanner: () => {
    throw new Error('the campfire dialect is not built yet');
  },
  hasOwnPage: false,
};
