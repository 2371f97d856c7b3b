// The frame that the page stage is given: it fits the fragment into the site, and puts the theme around it.
import type { Doc } from '../../../core/doc.ts';
import type { Output } from '../../../core/output.ts';
import { type Frame, type Heading, type Page, Wait } from '../../../core/page.ts';
import { encodeUtf8 } from '../../../core/utf8.ts';
import { findHeadings } from '../../../page/headings.ts';
import type { Convention } from '../conventions/convention.ts';
import type { Theme } from '../theme/theme.ts';
import type { Fitting, FragmentFitter } from './fragment.ts';

/** It is also the Page that the theme sees, whose content is the fitted one. */
export class DocsFrame implements Frame, Page {
  readonly waitsFor: Wait = Wait.End;
  readonly omitsContent = true;
  /** These two are set for each page. `closing` is HTML that goes after its content. */
  fitting: Fitting = {};
  closing = '';
  content: Uint8Array = new Uint8Array(0);
  private page!: Page;
  private readonly theme: Theme;
  private readonly fitter: FragmentFitter;
  private readonly convention: Convention;

  constructor(theme: Theme, fitter: FragmentFitter, convention: Convention) {
    this.theme = theme;
    this.fitter = fitter;
    this.convention = convention;
  }

  get doc(): Doc {
    return this.page.doc;
  }

  title(): string {
    return this.page.title();
  }

  headings(): Heading[] {
    return findHeadings(this.content, Infinity);
  }

  value(path: string): string {
    return this.page.value(path);
  }

  writeHead(out: Output, page: Page): void {
    const opening = this.convention.openingOf?.(page.doc.meta);
    const whole = opening ? Buffer.concat([encodeUtf8(opening), page.content]) : page.content;
    this.page = page;
    this.content = this.fitter.fit(whole, this.fitting);
    this.theme.writeHead(out, this);
    out.append(this.content);
    out.string(this.closing);
  }

  writeTail(out: Output): void {
    this.theme.writeTail(out);
  }
}
