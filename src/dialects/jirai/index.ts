import type { DialectDefinition } from '../../core/scanner.ts';
import { EjiraiScanner } from './extended.ts';
import type { EjiraiToolOptions, JiraiOptions } from './options.ts';
import { JiraiScanner } from './scanner.ts';

export const jirai: DialectDefinition<JiraiOptions> = {
  createScanner: (doc) => new JiraiScanner(doc),
  page: {},
};

export const ejirai: DialectDefinition<EjiraiToolOptions> = {
  createScanner: (doc) => new EjiraiScanner(doc),
  page: {},
};
