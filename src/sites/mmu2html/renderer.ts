// Makes an mmu2html site's outputs, on one thread.

import { createDiagnostic, type Diagnostic, isError } from '../../core/diagnostic.ts';
import { extendOptions } from '../../core/options.ts';
import type { MarkReader } from '../../core/scanner.ts';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8.ts';
import { mmu } from '../../dialects/mmu/index.ts';
import { Replacements } from '../../dialects/mmu/plain.ts';
import type { Compiled, Source } from '../../stream/whole.ts';
import { decodeFile, readBytes } from '../../system/files.ts';
import { rootOf } from '../../system/paths.ts';
import { compileSource } from '../compile-source.ts';
import type { Job, Rendered } from '../site.ts';
import type { Config } from './config.ts';
import { makeArchive } from './git.ts';
import { Listings } from './listings.ts';
import type { Included, JobData, Page, SiteModel } from './model.ts';
import { PageHooks, type Surroundings } from './page-hooks.ts';
import { isPlainName } from './site-path.ts';
import { tagPageSource } from './tags.ts';
import { Template } from './template.ts';

/** The scanner's table of names must stay well below the size at which an engine is dropped. */
const MOST_PLAIN_BYTES = 2 << 20;

function listPlainPages(names: Iterable<string>): Uint8Array {
  let list = '';
  for (const name of names) if (list.length < MOST_PLAIN_BYTES && isPlainName(name)) list += `${name}\n`;
  return encodeUtf8(list);
}

export function replacementsOf({ replacements }: Config): Replacements | undefined {
  return replacements.size > 0 ? new Replacements(replacements) : undefined;
}

export class SiteRenderer implements Surroundings {
  readonly site: SiteModel;
  readonly listings: Listings;
  readonly includes: Surroundings['includes'] = new Map();
  readonly plainPages: Uint8Array;
  private readonly replacements: Replacements | undefined;
  private readonly template: Template;

  constructor(site: SiteModel) {
    this.site = site;
    this.replacements = replacementsOf(site.config);
    this.listings = new Listings(site, this.replacements);
    this.plainPages = listPlainPages(site.pages.keys());
    this.template = new Template(site);
  }

  render(job: Job<JobData>, read: () => Uint8Array, markReader?: MarkReader): Rendered<JobData, Included> {
    const data = job.data as JobData;
    if (data.kind === 'thumbnail') return { content: data.content, diagnostics: [] };
    if (data.kind === 'archive') return { content: makeArchive(data), diagnostics: [] };
    const { name, tag } = data;
    const { file, title } = this.site.pages.get(name) as Page;
    const root = rootOf(name);
    const bytes = read();
    const source = tag === undefined ? bytes : tagPageSource(decodeFile(bytes, file, this.site.options.encoding), tag);
    const hooks = new PageHooks(this, name, root, false);
    this.template.moveTo(name, root, title);
    const { html, diagnostics } = this.compile(source, file, hooks, this.template, markReader);
    if (diagnostics.some(isError)) return { diagnostics };
    const note = hooks.included.size > 0 ? [...hooks.included] : undefined;
    return { content: html, diagnostics: withFaults(diagnostics, hooks, file), note };
  }

  /** The entry's own page reports its faults. */
  quote(name: string, root: string): string {
    const { file } = this.site.pages.get(name) as Page;
    return decodeUtf8(this.compile(readBytes(file), file, new PageHooks(this, name, root, true)).html);
  }

  private compile(
    source: Source,
    filename: string,
    mmuSite: PageHooks,
    siteFrame?: Template,
    markReader?: MarkReader,
  ): Compiled {
    return compileSource(
      mmu,
      source,
      extendOptions(this.site.options, {
        filename,
        standalone: siteFrame !== undefined,
        siteFrame,
        markReader,
        mmuSite,
        mmuReplacements: this.replacements,
      }),
    );
  }
}

function withFaults(warnings: Diagnostic[], { faults }: PageHooks, file: string): Diagnostic[] {
  if (faults.length === 0) return warnings;
  const errors = faults.map(({ fault, place }) =>
    createDiagnostic('error', fault.code, fault.message, file, place, fault.hint),
  );
  return [...warnings, ...errors].sort((a, b) => a.line - b.line || a.column - b.column);
}
