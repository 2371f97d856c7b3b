import type { DialectDefinition } from '../../core/scanner.ts';
import type { JiraiOptions } from './options.ts';

export const jirai: DialectDefinition<JiraiOptions> = {
  createScanner: () => {
    throw new Error('the jirai dialect is not built yet');
  },
  hasOwnPage: false,
};

export const ejirai: DialectDefinition<JiraiOptions> = {
  createScanner: () => {
    throw new Error('the ejirai dialect is not built yet');
  },
  hasOwnPage: false,
};
