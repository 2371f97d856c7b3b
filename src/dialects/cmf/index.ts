// What the driver needs to know of CMF.
import type { DialectDefinition } from '../../core/scanner.ts';
import { createCmfHost } from './host.ts';
import type { CmfToolOptions } from './options.ts';
import { page } from './page.ts';
import engine from './scanner/main.ts?engine';

export const cmf: DialectDefinition<CmfToolOptions> = { engine, createHost: createCmfHost, page };
