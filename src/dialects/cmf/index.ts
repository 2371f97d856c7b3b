import { unported } from '../../core/engine/unported.ts';
// What the driver needs to know of CMF.
import type { DialectDefinition } from '../../core/scanner.ts';
import type { CmfToolOptions } from './options.ts';
import { page } from './page.ts';
import { CmfScanner } from './scanner/scanner.ts';

export const cmf: DialectDefinition<CmfToolOptions> = {
  ...unported((doc) => new CmfScanner(doc)),
  page,
};
