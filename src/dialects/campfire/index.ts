// What the driver needs to know of Campfire.
import type { DialectDefinition } from '../../core/scanner.ts';
import { CampfireHost } from './host.ts';
import type { CampfireToolOptions } from './options.ts';
import { page } from './page/index.ts';
import engine from './scanner/main.ts?engine';

export const campfire: DialectDefinition<CampfireToolOptions> = {
  engine,
  createHost: (doc) => new CampfireHost(doc),
  page,
  returnEndsLine: true,
  includesThrough: 'findStoryFile',
};
