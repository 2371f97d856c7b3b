// What the driver needs to know of Merry.
import type { DialectDefinition } from '../../core/scanner.ts';
import { createMerryHost } from './host.ts';
import type { MerryToolOptions } from './options.ts';
import { page } from './page.ts';
import engine from './scanner/main.ts?engine';

export const merry: DialectDefinition<MerryToolOptions> = {
  engine,
  createHost: createMerryHost,
  page,
  runsCommands: true,
};
