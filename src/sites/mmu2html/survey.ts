// The first pass: what each page says of itself, and needs from outside.
import { CompileError, isError } from '../../core/diagnostic.ts';
import { type CommonOptions, extendOptions } from '../../core/options.ts';
import type { SiteTag } from '../../dialects/mmu/hooks.ts';
import type { MmuMeta } from '../../dialects/mmu/meta.ts';
import { findingsIn, type PageFindings, type Surveyor, survey, tellFindings } from '../../dialects/mmu/survey.ts';
import { compileBorrowed, type Source } from '../../stream/whole.ts';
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

export class Survey implements Surveyor {
  readonly name: string;
  readonly file: string;
  readonly meta: MmuMeta = {};
  readonly tags: string[] = [];
  readonly fileLinks: FileLink[] = [];
  readonly gitTags: SiteTag[] = [];

  constructor(name: string, file: string, findings: PageFindings) {
    this.name = name;
    this.file = file;
    tellFindings(findings, this);
  }

  addTag(name: string): void {
    this.tags.push(tagNameOf(name));
  }

  addFile(written: string, original?: string, width?: string): void {
    const folder = folderOf(this.name);
    const path = resolveSitePath(written, folder);
    if (path !== undefined)
      this.fileLinks.push({ path, original: original && resolveSitePath(original, folder), width });
  }

  addGitTag(tag: SiteTag): void {
    this.gitTags.push(tag);
  }
}

/** Throws a CompileError for a page that cannot be compiled. Warnings are left for when it is written. */
export function surveyOne(name: string, file: string, source: Source, options: CommonOptions): Survey {
  const { html, diagnostics } = compileSource(survey, source, extendOptions(options, { filename: file }));
  if (diagnostics.some(isError)) throw new CompileError(diagnostics.filter(isError));
  return new Survey(name, file, findingsIn(html)[0]);
}

/**
 * Surveys `count` pages, each after a NUL, in one call of the engine. It gives nothing if any of them needs to be read
 * by itself: it has a fault, another encoding or a NUL of its own.
 */
export function surveyBatch(pages: Uint8Array, count: number): PageFindings[] | undefined {
  const { html, diagnostics } = compileBorrowed(survey, pages, { mmuBatch: true });
  const findings = diagnostics.some(isError) ? undefined : findingsIn(html);
  return findings?.length === count ? findings : undefined;
}
