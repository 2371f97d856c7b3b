import type { DialectDefinition } from '../../core/scanner.ts';
import type { CampfireToolOptions } from './options.ts';
import { CampfireScanner } from './scanner.ts';

export const campfire: DialectDefinition<CampfireToolOptions> = {
  createScanner: (doc) => new CampfireScanner(doc),
  hasOwnPage: true,
  returnEndsLine: true,
};
