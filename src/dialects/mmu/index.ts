import type { DialectDefinition } from '../../core/scanner.ts';
import type { MmuOptions } from './options.ts';

export const mmu: DialectDefinition<MmuOptions> = {
  createScanner: () => {
    throw new Error('the mmu dialect is not built yet');
  },
  hasOwnPage: false,
};
