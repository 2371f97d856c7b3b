import { unported } from '../../core/engine/unported.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { EjiraiScanner } from './extended.ts';
import type { EjiraiToolOptions, JiraiOptions } from './options.ts';
import { JiraiScanner } from './scanner.ts';

export const jirai: DialectDefinition<JiraiOptions> = {
  ...unported((doc) => new JiraiScanner(doc)),
  page: {},
};

export const ejirai: DialectDefinition<EjiraiToolOptions> = {
  ...unported((doc) => new EjiraiScanner(doc)),
  page: {},
};
