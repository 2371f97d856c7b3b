// What the driver needs to know of Rhino.
import type { DialectDefinition } from '../../core/scanner.ts';
import { createRhinoHost } from './host.ts';
import type { RhinoToolOptions } from './options.ts';
import engine from './scanner/main.ts?engine';

export const rhino: DialectDefinition<RhinoToolOptions> = { engine, createHost: createRhinoHost, page: {} };
