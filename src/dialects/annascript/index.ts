import { unported } from '../../core/engine/unported.ts';
// What the driver needs to know of annaScript.
import type { DialectDefinition } from '../../core/scanner.ts';
import type { AnnascriptOptions } from './options.ts';
import { page } from './page.ts';
import { AnnascriptScanner } from './scanner/scanner.ts';

export const annascript: DialectDefinition<AnnascriptOptions> = {
  ...unported((doc) => new AnnascriptScanner(doc)),
  page,
  returnEndsLine: true,
  linksTheme: true,
};
