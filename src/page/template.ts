// millrace's own page, and the user's template that replaces it: HTML with placeholders such as {{title}}.
import { FIRST_LINE } from '../core/diagnostic.ts';
import { confineCss, escapeHtml } from '../core/escape.ts';
import type { CommonOptions } from '../core/options.ts';
import type { Output } from '../core/output.ts';
import { type Frame, type Page, Wait } from '../core/page.ts';
import { isSafeUrl, opensUrl, warnRestricted } from '../core/safe.ts';
import { encodeUtf8 } from '../core/utf8.ts';
import extensionRules from './extensions.css';
import { tableOfContents } from './headings.ts';
import stylesheet from './page.css';
import { SlottedFrame } from './slotted-frame.ts';

const PLACEHOLDER = /\{\{\s*([\p{L}\p{N}_.-]+)\s*\}\}/u;

/** Names that only the built-in page can use, as a placeholder cannot hold a space. */
const LANG_ATTRIBUTE = 'lang attribute';
const DESCRIPTION_TAG = 'description tag';

/** Text and names in turn, as splitting a template at its placeholders gives them. */
const BUILT_IN_PAGE = [
  '<!DOCTYPE html>\n<html',
  LANG_ATTRIBUTE,
  '>\n<head>\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>',
  'title',
  '</title>\n',
  DESCRIPTION_TAG,
  '<style>',
  'css',
  '</style>\n</head>\n<body>\n<main>\n',
  'content',
  '</main>\n</body>\n</html>\n',
];

function between(before: string, html: string, after: string): string {
  return html && before + html + after;
}

function fill(name: string, page: Page): string {
  switch (name) {
    case 'title':
      return page.title();
    case 'toc':
      return tableOfContents(page.headings());
    case 'root':
      return escapeHtml(page.doc.options.root ?? '');
    case LANG_ATTRIBUTE:
      return between(' lang="', page.value('lang'), '"');
    case DESCRIPTION_TAG:
      // Rhino's header has its keys in upper case.
      return between(
        '<meta name="description" content="',
        page.value('description') || page.value('DESCRIPTION'),
        '">\n',
      );
    default:
      return page.value(name.replace(/^meta\./, ''));
  }
}

class Template extends SlottedFrame {
  /** The indexes of the placeholders that begin a URL. */
  private readonly urlStarts = new Set<number>();

  constructor(pieces: string[], css: string) {
    super(pieces, 'content');
    const { parts, urlStarts } = this;
    for (let i = 1; i < pieces.length; i += 2) {
      if (pieces[i] === 'css') parts[i] = encodeUtf8(confineCss(css));
      // `{{root}}` can be empty, so what follows it can begin the URL too.
      if (opensUrl(pieces[i - 1]) || (pieces[i - 1] === '' && urlStarts.has(i - 2))) urlStarts.add(i);
    }
    if (this.omitsContent || parts.includes('toc')) this.waitsFor = Wait.End;
    else if (this.waitsFor === Wait.Metadata && parts.includes('title')) this.waitsFor = Wait.Title;
  }

  protected writeSlot(out: Output, page: Page, name: string, index: number): void {
    const value = fill(name, page);
    const isRefused = page.doc.safe && this.urlStarts.has(index) && !isSafeUrl(value, false);
    if (isRefused) warnRestricted(page.doc, FIRST_LINE, 'a value that the template uses as a URL');
    out.string(isRefused ? '#' : value);
  }
}

const WITH_EXTENSIONS = stylesheet + extensionRules;

let latest: { text: string | undefined; css: string; template: Template } | undefined;

/** Without a template, it is millrace's own page. A site has one template for all its pages, so the latest is kept. */
export function templateFor({ template: text, css: given, extensions }: CommonOptions): Frame {
  const css = given ?? (extensions?.length ? WITH_EXTENSIONS : stylesheet);
  if (latest === undefined || latest.text !== text || latest.css !== css)
    latest = { text, css, template: new Template(text?.split(PLACEHOLDER) ?? BUILT_IN_PAGE, css) };
  return latest.template;
}
