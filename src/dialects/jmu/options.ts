// The types of JMU's values and options.
import type { Place } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';

/** Any value that JMU can hold. There is no null. */
export type JmuValue = string | number | boolean | JmuValue[] | JmuObject;

/** A JMU document or block. Every key is an own property, `__proto__` included. */
export interface JmuObject {
  [key: string]: JmuValue;
}

export type JiraiEdition = NonNullable<CommonOptions['jiraiEdition']>;

/** What only Mandy asks for. */
export interface JmuToolOptions extends CommonOptions {
  /** The JSON, or the `meta` of Extended Jirai, keeps all that the source says: see `Tag` in scanner/protocol.ts. */
  tagsJmuText?: boolean;
  /** Gets the place of each value, in reading order. The first is that of the document itself. */
  jmuPlaces?: Place[];
}
