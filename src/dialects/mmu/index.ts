// What the driver needs to know of mmu.
import type { DialectDefinition } from '../../core/scanner.ts';
import { createMmuHost } from './host.ts';
import type { MmuToolOptions } from './options.ts';
import { page } from './page.ts';
import engine from './scanner/main.ts?engine';

export const mmu: DialectDefinition<MmuToolOptions> = {
  engine,
  createHost: createMmuHost,
  page,
  includesThrough: 'readInclude',
};
