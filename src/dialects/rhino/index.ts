// What the driver needs to know of Rhino.
import type { DialectDefinition } from '../../core/scanner.ts';
import type { RhinoToolOptions } from './options.ts';
import { RhinoScanner } from './scanner.ts';

export const rhino: DialectDefinition<RhinoToolOptions> = {
  createScanner: (doc) => new RhinoScanner(doc),
  page: {},
};
