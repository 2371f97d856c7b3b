// The definitions of Jirai and Extended Jirai.
import type { DialectDefinition } from '../../core/scanner.ts';
import type { JmuToolOptions } from '../jmu/options.ts';
import { createJiraiHost } from './host.ts';
import engine from './scanner/main.ts?engine';
import { Kind } from './scanner/protocol.ts';

export const jirai: DialectDefinition = { engine, kind: Kind.Jirai, createHost: createJiraiHost, page: {} };

export const ejirai: DialectDefinition<JmuToolOptions> = { ...jirai, kind: Kind.Extended };

/** JMU from this module, which holds its reader anyway, so that a Mandy build starts one module and not two. */
export const jmuBesideJirai: DialectDefinition<JmuToolOptions> = {
  engine,
  kind: Kind.Jmu,
  createHost: createJiraiHost,
};
