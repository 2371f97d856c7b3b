import { unported } from '../../core/engine/unported.ts';
// What the driver needs to know of mmu.
import type { DialectDefinition } from '../../core/scanner.ts';
import type { MmuToolOptions } from './options.ts';
import { page } from './page.ts';
import { MmuScanner } from './scanner/scanner.ts';

export const mmu: DialectDefinition<MmuToolOptions> = {
  ...unported((doc) => new MmuScanner(doc)),
  page,
  includesThrough: 'readInclude',
};
