import type { DialectDefinition } from '../../core/scanner.ts';
import type { MmuSiteOptions } from './options.ts';
import { MmuScanner } from './scanner.ts';

export const mmu: DialectDefinition<MmuSiteOptions> = {
  createScanner: (doc) => new MmuScanner(doc),
  hasOwnPage: true,
};
