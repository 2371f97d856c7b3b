// The HTML around a page's content. What many pages share is encoded once for each depth of folder, and then copied.
import { escapeHtml } from '../../../core/escape.ts';
import type { Output } from '../../../core/output.ts';
import { remember } from '../../../core/remember.ts';
import { encodeUtf8 } from '../../../core/utf8.ts';
import { rootOf } from '../../../system/paths.ts';
import { urlOf } from '../../base-url.ts';
import type { Link, Position } from './nav-types.ts';
import { THEME_FOLDER, type ThemeSettings } from './settings.ts';
import { harmlessUrl, pathUrl, resourceUrl } from './urls.ts';

export const ALL_PAGES: string = `${THEME_FOLDER}contents.html`;
const NOT_FOUND = '404.html';
const RIGHT_TO_LEFT = /^(ar|arc|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/i;
const END = encodeUtf8('</div>\n</body>\n</html>\n');

export interface SitePage {
  output: string;
  position: Position;
  editUrl?: string;
  /** It is not Markdown, and so may use the classes of its own language. */
  hasOwnClasses?: boolean;
}

/** What the top of a page says of it. The strings are HTML that is safe between tags and between quotes. */
export interface PageFacts {
  title: string;
  description: string;
  language: string;
  /** The outputs of the stylesheets and scripts that this page loads and others may not. */
  assets: string[];
  /** It only lists other pages, so search engines are asked to leave it out. */
  isListing?: boolean;
}

function assetTag(root: string, output: string): string {
  return output.endsWith('.css')
    ? `<link rel="stylesheet" href="${root}${output}">\n`
    : `<script defer src="${root}${output}"></script>\n`;
}

function anchor(root: string, [title, output]: Link): string {
  return output === undefined ? escapeHtml(title) : `<a href="${root}${pathUrl(output)}">${escapeHtml(title)}</a>`;
}

function neighbour(root: string, link: Link | undefined, rel: string, label: string): string {
  if (link?.[1] === undefined) return '';
  return `<a rel="${rel}" href="${root}${pathUrl(link[1])}"><small>${label}</small> ${escapeHtml(link[0])}</a>`;
}

function repositoryLink(url: string | undefined): string {
  if (!url || !harmlessUrl(url)) return '';
  return `<a class="mr-repository" href="${escapeHtml(url)}" aria-label="Repository" title="Repository"></a>\n`;
}

export class Chrome {
  private readonly settings: ThemeSettings;
  private readonly siteTitle: string;
  private readonly opening: string;
  /** By the way to the top of the site. */
  private readonly middles = new Map<string, Uint8Array>();
  /** Pages that follow one another mostly have one trail. */
  private latest: { root: string; trail: Link[]; html: string } | undefined;

  constructor(settings: ThemeSettings) {
    this.settings = settings;
    this.siteTitle = escapeHtml(settings.title);
    this.opening = this.openingFor(escapeHtml(settings.language ?? 'en'));
  }

  /** Everything before the content. */
  writeTop(out: Output, { output, position }: SitePage, facts: PageFacts): void {
    const { settings, siteTitle } = this;
    const root = this.rootFor(output);
    const { title } = facts;
    let head = facts.language ? this.openingFor(facts.language) : this.opening;
    head += title === siteTitle || siteTitle === '' ? `${title}</title>\n` : `${title} \u00b7 ${siteTitle}</title>\n`;
    const description = facts.description || (output === 'index.html' ? escapeHtml(settings.description ?? '') : '');
    if (description) head += `<meta name="description" content="${description}">\n`;
    if (facts.isListing || output === NOT_FOUND) head += '<meta name="robots" content="noindex,follow">\n';
    else if (settings.base?.origin)
      head += `<link rel="canonical" href="${escapeHtml(urlOf(settings.base, output))}">\n`;
    for (const asset of facts.assets) head += assetTag(root, asset);
    out.string(head);
    out.append(remember(this.middles, root, () => encodeUtf8(this.middleFor(root))));

    const trail = this.trailOf(root, position.trail);
    const here = `<li aria-current="page">${position.title ? escapeHtml(position.title) : title}</li>`;
    let rest = `<nav class="mr-sidebar" id="mr-sidebar" aria-label="Site" data-page="${pathUrl(output)}">`;
    rest += `<ul>${trail}${here}</ul><a href="${root}${ALL_PAGES}">All pages</a></nav>\n`;
    for (const [i, part] of position.parts.entries())
      rest += `<script src="${root}${THEME_FOLDER}nav/${part}.js"${i === position.parts.length - 1 ? ' data-last' : ''}></script>`;
    rest += '\n<div class="mr-page">\n';
    if (trail) rest += `<nav class="mr-trail" aria-label="Breadcrumbs"><ol>${trail}${here}</ol></nav>\n`;
    out.string(`${rest}<main id="mr-content">\n`);
  }

  /** From the end of the content to the place for the page's contents. */
  writeFooter(out: Output, { output, position, editUrl }: SitePage): void {
    const root = this.rootFor(output);
    const edit = editUrl && harmlessUrl(editUrl);
    const pager =
      neighbour(root, position.previous, 'prev', 'Previous') + neighbour(root, position.next, 'next', 'Next');
    let html = '</main>\n<footer class="mr-footer">';
    if (edit) html += `<a class="mr-edit" href="${escapeHtml(edit)}">Edit this page</a>`;
    if (pager) html += `<nav class="mr-pager" aria-label="Previous and next">${pager}</nav>`;
    out.string(`${html}</footer>\n</div>\n`);
  }

  writeEnd(out: Output): void {
    out.append(END);
  }

  /** A server shows the page for a missing address at any depth, where relative links would lead elsewhere. */
  private rootFor(output: string): string {
    return output === NOT_FOUND && this.settings.base ? this.settings.base.path : rootOf(output);
  }

  private trailOf(root: string, trail: Link[]): string {
    if (this.latest?.trail !== trail || this.latest.root !== root)
      this.latest = { root, trail, html: trail.map((link) => `<li>${anchor(root, link)}</li>`).join('') };
    return this.latest.html;
  }

  private openingFor(language: string): string {
    return `<!DOCTYPE html>
<html lang="${language}"${RIGHT_TO_LEFT.test(language) ? ' dir="rtl"' : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>`;
  }

  private middleFor(root: string): string {
    const { logo, favicon = logo, stylesheets = [], hasDirectoryUrls, repositoryUrl } = this.settings;
    const sheets = [`${THEME_FOLDER}site.css`, ...stylesheets]
      .map((sheet) => `<link rel="stylesheet" href="${resourceUrl(root, sheet)}">\n`)
      .join('');
    // An empty icon spares each reader a request that fails.
    return `<link rel="icon" href="${favicon ? resourceUrl(root, favicon) : 'data:,'}">
${sheets}<script src="${root}${THEME_FOLDER}site.js"${hasDirectoryUrls ? ' data-directory-urls' : ''}></script>
</head>
<body>
<header class="mr-header">
<a class="mr-skip" href="#mr-content">Skip to content</a>
<button class="mr-menu" type="button" aria-label="Menu" aria-controls="mr-sidebar" aria-expanded="false"></button>
<a class="mr-brand" href="${root}index.html">${logo ? `<img src="${resourceUrl(root, logo)}" alt=""${this.settings.hasLightLogo ? ' class="mr-on-dark"' : ''}>` : ''}<span>${this.siteTitle || 'Home'}</span></a>
<div class="mr-search" role="search"><input type="search" placeholder="Search" aria-label="Search" autocomplete="off" spellcheck="false"><kbd aria-hidden="true">/</kbd></div>
${repositoryLink(repositoryUrl)}<button class="mr-scheme" type="button" aria-label="Dark colours"></button>
</header>
<div class="mr-layout">
`;
  }
}
