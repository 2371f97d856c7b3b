// The frame that the page stage is given: it fits the fragment into the site, and puts the theme around it.
import type { Doc } from '../../../core/doc.ts';
import type { Output } from '../../../core/output.ts';
import { type Frame, type Heading, type Page, Wait } from '../../../core/page.ts';
import { decodeUtf8, encodeUtf8 } from '../../../core/utf8.ts';
import { findHeadings } from '../../../page/headings.ts';
import type { Convention } from '../conventions/convention.ts';
import { type Contents, UNKNOWN_ANCHORS } from '../model.ts';
import type { Theme } from '../theme/theme.ts';
import { withAbbreviations } from './abbreviations.ts';
import type { Fitting, FragmentFitter } from './fragment.ts';
import { contentsHtml } from './generated.ts';

interface Extras extends Fitting {
  /** For a page that leads a section, and may have nothing to say. */
  contents?: Contents;
  hasUnknownAnchors?: boolean;
  abbreviations?: Map<string, string>;
}

/** It holds at most a title. */
function isBlank(content: Uint8Array): boolean {
  const html = decodeUtf8(content);
  return !/<img|<video|<iframe/.test(html) && html.replace(/<h1.*<\/h1>|<[^<>]*>/g, '').trim() === '';
}

/** It is also the Page that the theme sees, whose content is the fitted one. */
export class DocsFrame implements Frame, Page {
  readonly waitsFor: Wait = Wait.End;
  readonly omitsContent = true;
  /** Set for each page. */
  extras: Extras = {};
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
    const { contents, hasUnknownAnchors, abbreviations } = this.extras;
    const opening = this.convention.openingOf?.(page.doc.meta) ?? '';
    const closing = contents && !opening && isBlank(page.content) ? contentsHtml(contents) : '';
    const whole =
      opening || closing ? Buffer.concat([encodeUtf8(opening), page.content, encodeUtf8(closing)]) : page.content;
    this.page = page;
    this.content = this.fitter.fit(abbreviations ? withAbbreviations(whole, abbreviations) : whole, this.extras);
    this.theme.writeHead(out, this);
    out.append(this.content);
    const isMadeByComponents = this.fitter.hasComponents && isBlank(page.content);
    if (hasUnknownAnchors || isMadeByComponents) out.string(`<span id="${UNKNOWN_ANCHORS}"></span>\n`);
  }

  writeTail(out: Output): void {
    this.theme.writeTail(out);
  }
}
