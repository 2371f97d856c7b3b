// The definitions of Jirai and Extended Jirai.
import type { DialectDefinition } from '../../core/scanner.ts';
import type { JmuToolOptions } from '../jmu/options.ts';
import { createJiraiHost } from './host.ts';
import engine from './scanner/main.ts?engine';
import { Kind } from './scanner/protocol.ts';

export const jirai: DialectDefinition = { engine, kind: Kind.Jirai, createHost: createJiraiHost, page: {} };

export const ejirai: DialectDefinition<JmuToolOptions> = { ...jirai, kind: Kind.Extended };
