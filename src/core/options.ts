// The types of the options, as they follow from the table.
import type { Kind } from './options/kinds.ts';
import type { DOCUMENT_OPTIONS } from './options/table.ts';

/** What a document says of itself: its front matter, data section or header tags. */
export type Meta = Record<string, unknown>;

/** The options that the entries of a table declare, or only those of its entries that match `Filter`. */
export type OptionsOf<Table, Filter = unknown> = {
  [Name in keyof Table as Table[Name] extends Filter ? Name : never]?: Table[Name] extends { takes: Kind<infer Value> }
    ? Value
    : never;
};

/** The options of a document in any dialect. */
export interface CommonOptions extends OptionsOf<typeof DOCUMENT_OPTIONS> {}

/** A page's options. A spread would give each such object a hidden class of its own, and slow all that reads them. */
export function extendOptions<Shared extends object, const Own extends object>(shared: Shared, own: Own): Shared & Own {
  return Object.assign({}, shared, own);
}
