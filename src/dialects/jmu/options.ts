import type { CommonOptions } from '../../core/options.ts';
import type { JmuSinkOptions } from './sink.ts';

/** Any value that JMU can hold. There is no null. */
export type JmuValue = string | number | boolean | JmuValue[] | JmuObject;

/** A JMU document or block. Every key is an own property, `__proto__` included. */
export interface JmuObject {
  [key: string]: JmuValue;
}

export type JiraiEdition = NonNullable<CommonOptions['jiraiEdition']>;

/** What only Mandy asks for. */
export type JmuToolOptions = CommonOptions & JmuSinkOptions;
