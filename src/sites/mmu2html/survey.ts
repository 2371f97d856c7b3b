// The first pass. The scanner itself runs it, so that a tag counts exactly where it will be honoured later, but it
// leaps over the blocks that cannot matter.

import { CompileError, isError } from '../../core/diagnostic.ts';
import { type CommonOptions, extendOptions } from '../../core/options.ts';
import type { SiteHooks, SiteImage, SiteTag } from '../../dialects/mmu/hooks.ts';
import { mmu } from '../../dialects/mmu/index.ts';
import type { MmuMeta } from '../../dialects/mmu/meta.ts';
import type { Source } from '../../stream/whole.ts';
import { folderOf } from '../../system/paths.ts';
import { compileSource } from '../compile-source.ts';
import { resolveSitePath } from './site-path.ts';
import { tagNameOf } from './tags.ts';

/** A `file:` or an `img:`, by its site path. */
export interface FileLink {
  path: string;
  /** For an image that is the label of a `file:`: that file's site path. */
  original?: string;
  width?: string;
}

const NOTHING = new Uint8Array(0);
const NO_IMAGE = { url: '' };

/** What one page says of itself, and needs from outside. */
export class Survey implements SiteHooks {
  readonly isSurvey = true;
  readonly quotedFrom = undefined;
  readonly root = '';
  readonly folder: string;
  readonly name: string;
  readonly file: string;
  readonly meta: MmuMeta;
  readonly tags: string[] = [];
  readonly fileLinks: FileLink[] = [];
  readonly gitTags: SiteTag[] = [];

  /** Throws a CompileError for a page that cannot be compiled. Warnings are left for when it is written. */
  constructor(name: string, file: string, source: Source, options: CommonOptions) {
    this.name = name;
    this.folder = folderOf(name);
    this.file = file;
    const { meta, diagnostics } = compileSource(mmu, source, extendOptions(options, { filename: file, mmuSite: this }));
    if (diagnostics.some(isError)) throw new CompileError(diagnostics.filter(isError));
    this.meta = meta;
  }

  pageUrl(): string {
    return '';
  }

  fileUrl(written: string): string {
    this.image(written, undefined, undefined);
    return '';
  }

  resourceUrl(): string {
    return '';
  }

  image(written: string, original: string | undefined, width: string | undefined): SiteImage {
    const { folder } = this;
    const path = resolveSitePath(written, folder);
    if (path !== undefined)
      this.fileLinks.push({ path, original: original && resolveSitePath(original, folder), width });
    return NO_IMAGE;
  }

  tagUrl(name: string): undefined {
    this.tags.push(tagNameOf(name));
  }

  include(): Uint8Array {
    return NOTHING;
  }

  block(tag: SiteTag): string {
    if (tag.name.startsWith('git-')) this.gitTags.push(tag);
    return '';
  }

  report(): void {
    // No answer of a survey is a fault.
  }
}
