// What the driver needs to know of Rhino.
import { unported } from '../../core/engine/unported.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import type { RhinoToolOptions } from './options.ts';
import { RhinoScanner } from './scanner/scanner.ts';

export const rhino: DialectDefinition<RhinoToolOptions> = {
  ...unported((doc) => new RhinoScanner(doc)),
  page: {},
};
