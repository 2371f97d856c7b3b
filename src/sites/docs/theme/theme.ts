// The frame of a documentation site's pages. It reads each page's content once, for its headings, code and math.
import type { Diagnostic } from '../../../core/diagnostic.ts';
import { escapeHtml } from '../../../core/escape.ts';
import { readHtml } from '../../../core/html/read.ts';
import type { Output } from '../../../core/output.ts';
import { type Frame, type Page, Wait } from '../../../core/page.ts';
import { Field, Found, Want } from '../../../engine/html/kinds.ts';
import { DIALECTS_STYLESHEET, grammarAsset, HIGHLIGHTER, MATH_SCRIPT, MATH_STYLESHEET, MERMAID } from './assets.ts';
import { Chrome, type SitePage } from './chrome.ts';
import { isFormula, languageAt } from './found.ts';
import { Outline } from './outline.ts';
import type { ThemeSettings } from './settings.ts';
import { grammarsFor } from './shipped.ts';

export interface ThemedPage {
  content: Uint8Array;
  /** The outputs that the page loads, besides those that every page does. */
  assets: string[];
  diagnostics: Diagnostic[];
}

/** One serves all the pages of a thread: call `begin`, compile with it as the `siteFrame`, and call `finish`. */
export class Theme implements Frame {
  readonly waitsFor: Wait = Wait.End;
  private readonly settings: ThemeSettings;
  private readonly chrome: Chrome;
  private page!: SitePage;
  private outline!: Outline;
  private assets: string[] = [];
  private hasWorkToPrerender = false;

  constructor(settings: ThemeSettings) {
    this.settings = settings;
    this.chrome = new Chrome(settings);
  }

  begin(page: SitePage): void {
    this.page = page;
    this.assets = page.hasOwnClasses ? [DIALECTS_STYLESHEET] : [];
    this.hasWorkToPrerender = false;
  }

  writeHead(out: Output, page: Page): void {
    const { content, doc } = page;
    const records = readHtml(content, Want.Headings | Want.Code);
    this.chooseAssets(content, records);
    this.outline = new Outline(content, records);
    const stated = doc.title ? escapeHtml(doc.title) : page.value('title');
    const listed = escapeHtml(this.page.position.title);
    const heading = this.outline.takeTitle(stated, listed);
    const title = stated || heading || listed || page.title();
    const description = page.value('description');
    this.chrome.writeTop(out, this.page, { title, description, language: page.value('lang'), assets: this.assets });
    if (heading === undefined) out.string(`<h1>${title}</h1>\n`);
  }

  writeTail(out: Output): void {
    this.chrome.writeFooter(out, this.page);
    this.outline.writeContents(out);
    this.chrome.writeEnd(out);
  }

  /** `html` is the whole page. `readSource` and `file` serve to report bad TeX at its line. */
  finish(html: Uint8Array, readSource: () => string, file: string): ThemedPage {
    const { assets } = this;
    if (!this.hasWorkToPrerender) return { content: html, assets, diagnostics: [] };
    const { prerender }: typeof import('./prerender.ts') = require('./prerender.ts');
    return { ...prerender(html, readSource, file), assets };
  }

  private chooseAssets(html: Uint8Array, records: Int32Array): void {
    const { prerender, mermaid } = this.settings;
    let latest = '';
    for (let at = 0; at < records.length; at += Field.Size) {
      if (records[at] === Found.Math && isFormula(html, records, at)) {
        this.need(MATH_STYLESHEET);
        if (prerender) this.hasWorkToPrerender = true;
        else this.need(MATH_SCRIPT);
      }
      if (records[at] !== Found.Code) continue;
      const language = languageAt(html, records, at);
      if (language === latest) continue;
      latest = language;
      if (language === 'mermaid' && mermaid) this.need(MERMAID);
      const grammars = grammarsFor(language);
      if (grammars === undefined) continue;
      if (prerender) this.hasWorkToPrerender = true;
      else for (const asset of [HIGHLIGHTER, ...grammars.map(grammarAsset)]) this.need(asset);
    }
  }

  private need(asset: string): void {
    if (!this.assets.includes(asset)) this.assets.push(asset);
  }
}
