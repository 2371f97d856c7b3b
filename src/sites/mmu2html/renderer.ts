import { createDiagnostic, type Diagnostic, isError } from '../../core/diagnostic.ts';
import { decodeText } from '../../core/input/decode-text.ts';
import { extendOptions } from '../../core/options.ts';
import { Output } from '../../core/output.ts';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8.ts';
import { mmu } from '../../dialects/mmu/index.ts';
import { Replacements } from '../../dialects/mmu/replacements.ts';
import { escapeUrl } from '../../dialects/mmu/text.ts';
import { type CompileResult, compileBorrowed, type Source } from '../../stream/whole.ts';
import { readBytes } from '../../system/files.ts';
import { rootOf } from '../../system/paths.ts';
import type { Job, Rendered } from '../site.ts';
import type { Config } from './config.ts';
import { makeArchive } from './git.ts';
import { Listings } from './listings.ts';
import { Menus } from './menus.ts';
import type { Included, JobData, Page, SiteModel } from './model.ts';
import { PageHooks, type Surroundings } from './page-hooks.ts';
import { pageUrlOf } from './site-path.ts';
import { tagPageSource } from './tags.ts';

const PLACEHOLDER =
  /\{(title|css_name|file_content|menu_toplevel|menu_submenu|menu_content|groupmenu_content|sig_link)\}/;

const PLAIN_NAME = /^[\w./-]+$/;

export function replacementsOf({ replacements }: Config): Replacements | undefined {
  return replacements.size > 0 ? new Replacements(replacements) : undefined;
}

/** Makes a site's outputs, on one thread. */
export class SiteRenderer implements Surroundings {
  readonly site: SiteModel;
  readonly listings: Listings;
  readonly includes: Surroundings['includes'] = new Map();
  readonly plainPaths: Map<string, string> = new Map();
  private readonly replacements: Replacements | undefined;
  private readonly menus: Menus;
  /** Bytes to copy, and the names of placeholders. */
  private readonly template: (Uint8Array | string)[];
  private readonly page = new Output();

  constructor(site: SiteModel) {
    this.site = site;
    this.replacements = replacementsOf(site.config);
    this.listings = new Listings(site, this.replacements);
    this.menus = new Menus(site.navigation, site.config.separateSubmenu);
    for (const name of site.pages.keys()) if (PLAIN_NAME.test(name)) this.plainPaths.set(name, `${name}.html`);
    const parts = site.template.split(PLACEHOLDER);
    this.template = parts.map((part, index) => (index % 2 === 0 ? encodeUtf8(part) : part));
  }

  render(job: Job<JobData>, read: () => Uint8Array, isProbe: boolean): Rendered<JobData, Included> {
    const data = job.data as JobData;
    if (data.kind === 'thumbnail') return { content: data.content, diagnostics: [] };
    if (data.kind === 'archive') return { content: isProbe ? undefined : makeArchive(data), diagnostics: [] };
    const { name, tag } = data;
    const { file, title } = this.site.pages.get(name) as Page;
    const root = rootOf(name);
    const bytes = read();
    const source = tag === undefined ? bytes : tagPageSource(decodeText(bytes, file, this.site.options.encoding), tag);
    const hooks = new PageHooks(this, name, root, false);
    const { html, diagnostics } = this.compile(source, file, hooks);
    if (diagnostics.some(isError)) return { diagnostics };
    this.fillTemplate(name, root, title, html);
    const note = hooks.included.size > 0 ? [...hooks.included] : undefined;
    return { content: this.page.contents(), diagnostics: withFaults(diagnostics, hooks, file), note };
  }

  /** The entry's own page reports its faults. */
  quote(name: string, root: string): string {
    const { file } = this.site.pages.get(name) as Page;
    return decodeUtf8(this.compile(readBytes(file), file, new PageHooks(this, name, root, true)).html);
  }

  private compile(source: Source, filename: string, mmuSite: PageHooks): CompileResult {
    return compileBorrowed(
      mmu,
      source,
      extendOptions(this.site.options, {
        filename,
        mmuSite,
        mmuReplacements: this.replacements,
      }),
    );
  }

  private fillTemplate(name: string, root: string, title: string, fragment: Uint8Array): void {
    const { page, menus } = this;
    const { css, sign } = this.site.config;
    page.length = 0;
    for (const part of this.template) {
      switch (part) {
        case 'title':
          page.string(title);
          break;
        case 'css_name':
          page.string(escapeUrl(css.startsWith('/') || css.includes('://') ? css : root + css));
          break;
        case 'file_content':
          page.append(fragment);
          break;
        case 'menu_toplevel':
        case 'menu_content':
          menus.writeTopLevel(page, name, root, part === 'menu_content');
          break;
        case 'menu_submenu':
          menus.writeSubmenu(page, name, root);
          break;
        case 'groupmenu_content':
          menus.writeGroups(page, name, root);
          break;
        case 'sig_link':
          if (sign) page.string(`<a class="webpage_sig" href="${pageUrlOf(root, name)}.asc">Signature</a>`);
          break;
        default:
          page.append(part as Uint8Array);
      }
    }
  }
}

function withFaults(warnings: Diagnostic[], { faults }: PageHooks, file: string): Diagnostic[] {
  if (faults.length === 0) return warnings;
  const errors = faults.map(({ fault, place }) =>
    createDiagnostic('error', fault.code, fault.message, file, place, fault.hint),
  );
  return [...warnings, ...errors].sort((a, b) => a.line - b.line || a.column - b.column);
}
