// What the driver needs to know of a site's first pass, and how to read what that writes.
import type { CommonOptions } from '../../core/options.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { decodeUtf8 } from '../../core/utf8.ts';
import type { SiteTag } from './hooks.ts';
import { faultsOf } from './host.ts';
import { type MmuMeta, setOption } from './meta.ts';
import engine from './scanner/main.ts?engine';
import { Fault, Kind, Request, Setting, TagKind } from './scanner/protocol.ts';
import { siteTagOf } from './tag-answers.ts';

interface SurveyOptions extends CommonOptions {
  /** The source is several pages in UTF-8, with a NUL before each. An error then does not say which is at fault. */
  mmuBatch?: boolean;
}

/** Takes what one page says of itself, and needs from outside. Paths and names are as in SiteHooks. */
export interface Surveyor {
  readonly meta: MmuMeta;
  addTag(name: string): void;
  addFile(path: string, original?: string, width?: string): void;
  addGitTag(tag: SiteTag): void;
}

/** One page's requests, as scanner/findings.ts writes them. */
export type PageFindings = never[][];

export const survey: DialectDefinition<SurveyOptions> = {
  engine,
  kind: Kind.Survey,
  createHost: (doc) => ({
    start: () => Setting.InSite | Setting.Survey | (doc.options.mmuBatch ? Setting.Batch : 0),
    faults: {
      ...faultsOf(doc),
      [Fault.UnfitForBatch]: () => ['invalid-encoding', 'this page may not be UTF-8, and must be read by itself'],
    },
  }),
};

export function findingsIn(output: Uint8Array): PageFindings[] {
  return JSON.parse(decodeUtf8(output));
}

export function tellFindings(findings: PageFindings, surveyor: Surveyor): void {
  for (let i = 0; i < findings.length - 1; i++) {
    const values = findings[i];
    const request: Request = values[values.length - 1];
    if (request === Request.TagPage) surveyor.addTag(values[0]);
    else if (request === Request.SetOption) setOption(surveyor.meta, values[0], values[1]);
    else if (request === Request.FileUrl) surveyor.addFile(values[1]);
    else if (request === Request.Image) surveyor.addFile(values[1], values[2] || undefined, values[3] || undefined);
    else if (request === Request.SiteBlock && values[1] >= TagKind.GitCheckout)
      surveyor.addGitTag(siteTagOf(values[1], values[2], values[3], values[4]));
  }
}
