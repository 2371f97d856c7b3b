// What the driver needs to know of annaScript.
import type { DialectDefinition } from '../../core/scanner.ts';
import { createAnnascriptHost } from './host.ts';
import type { AnnascriptOptions } from './options.ts';
import { page } from './page.ts';
import engine from './scanner/main.ts?engine';

export const annascript: DialectDefinition<AnnascriptOptions> = {
  engine,
  createHost: createAnnascriptHost,
  page,
  returnEndsLine: true,
  linksTheme: true,
};
