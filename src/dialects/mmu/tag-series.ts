// What the driver needs to know of a file that is only a series of bracket tags, as a site's menu and groups are.
import type { Place } from '../../core/diagnostic.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { createMmuHost } from './host.ts';
import type { MmuToolOptions } from './options.ts';
import engine from './scanner/main.ts?engine';
import { Kind, Request, Setting } from './scanner/protocol.ts';

export interface SeriesTag {
  /** The first four, trimmed and without their escapes. */
  fields: string[];
  /** The field that `spanField` names, as HTML. */
  html: string;
  /** Good only during the call. */
  locate(): Place;
}

interface TagSeriesOptions extends MmuToolOptions {
  /** 1 or 2. */
  spanField: number;
  onTag(tag: SeriesTag): void;
}

/** It writes nothing: each tag goes to `onTag`. */
export const tagSeries: DialectDefinition<TagSeriesOptions> = {
  engine,
  kind: Kind.TagSeries,
  createHost(doc) {
    const host = createMmuHost(doc);
    const report = (at: number, html: string, ...fields: string[]): void =>
      doc.options.onTag({ fields, html, locate: () => doc.placeAt(at) });
    return {
      start: () => host.start() | (doc.options.spanField === 2 ? Setting.SpanIsThird : 0),
      requests: { ...host.requests, [Request.SeriesTag]: report },
    };
  },
};
