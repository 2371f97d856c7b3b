// JMU's definition.
import type { DialectDefinition } from '../../core/scanner.ts';
import { createJmuHost } from './host.ts';
import type { JmuToolOptions } from './options.ts';
import engine from './scanner/main.ts?engine';

/** Its output is JSON text, which is never put into a page. */
export const jmu: DialectDefinition<JmuToolOptions> = { engine, createHost: createJmuHost };
