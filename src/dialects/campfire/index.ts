import { unported } from '../../core/engine/unported.ts';
// What the driver needs to know of Campfire.
import type { DialectDefinition } from '../../core/scanner.ts';
import type { CampfireToolOptions } from './options.ts';
import { page } from './page/index.ts';
import { CampfireScanner } from './scanner/scanner.ts';

export const campfire: DialectDefinition<CampfireToolOptions> = {
  ...unported((doc) => new CampfireScanner(doc)),
  page,
  returnEndsLine: true,
  includesThrough: 'findStoryFile',
};
