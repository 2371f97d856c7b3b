import { unported } from '../../core/engine/unported.ts';
// What the driver needs to know of Merry.
import type { DialectDefinition } from '../../core/scanner.ts';
import type { MerryToolOptions } from './options.ts';
import { page } from './page.ts';
import { MerryScanner } from './scanner/scanner.ts';

export const merry: DialectDefinition<MerryToolOptions> = {
  ...unported((doc) => new MerryScanner(doc)),
  page,
  runsCommands: true,
};
