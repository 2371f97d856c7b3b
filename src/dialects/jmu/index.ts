import { unported } from '../../core/engine/unported.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import type { JmuToolOptions } from './options.ts';
import { JmuScanner } from './scanner.ts';

/** Its output is JSON text, which is never put into a page. */
export const jmu: DialectDefinition<JmuToolOptions> = {
  ...unported((doc) => new JmuScanner(doc)),
};
