import type { DialectDefinition } from '../../core/scanner.ts';
import type { RhinoPageOptions } from './options.ts';
import { RhinoScanner } from './scanner.ts';

export const rhino: DialectDefinition<RhinoPageOptions> = {
  createScanner: (doc) => new RhinoScanner(doc),
  hasOwnPage: false,
};
