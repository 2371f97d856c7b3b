// Answers the scanner's questions about bracket tags, from the site's hooks if the document has a site.
import type { Doc } from '../../core/doc.ts';
import { warnRestricted } from '../../core/safe.ts';
import type { Requests } from '../../core/scanner.ts';
import { isFault, type SiteHooks, type SiteTag, type TagFault } from './hooks.ts';
import { readLoneInclude } from './include.ts';
import type { MmuToolOptions } from './options.ts';
import { Request, TagKind } from './scanner/protocol.ts';

type MmuDoc = Doc<MmuToolOptions>;

/** A number stands for an attribute that the tag lacks. */
type Attribute = string | number;

const SITE_TAG_NAMES: Readonly<Record<number, SiteTag['name']>> = {
  [TagKind.TagList]: 'taglist',
  [TagKind.BlogOverview]: 'blog-overview',
  [TagKind.BlogList]: 'blog-list',
  [TagKind.BlogNav]: 'blog-nav',
  [TagKind.GitCheckout]: 'git-repo-checkout',
  [TagKind.GitCommits]: 'git-repo-commits',
};

export function siteTagOf(kind: TagKind, value: string, branch: Attribute, commits: Attribute): SiteTag {
  const given = (text: Attribute): string | undefined => (typeof text === 'string' ? text : undefined);
  return { name: SITE_TAG_NAMES[kind], value, branch: given(branch), commits: given(commits) };
}

function unlessFault<Good>(doc: MmuDoc, at: number, answer: Good | TagFault): Good | undefined {
  if (!isFault(answer)) return answer;
  doc.options.mmuSite?.report(answer, doc.placeAt(at));
  return undefined;
}

function include(doc: MmuDoc, at: number, path: string): string | Uint8Array | undefined {
  const site = doc.options.mmuSite;
  if (!doc.safe) return site === undefined ? readLoneInclude(doc, at, path) : unlessFault(doc, at, site.include(path));
  warnRestricted(doc, at, 'a rawinclude');
  return '';
}

function siteBlock(doc: MmuDoc, at: number, tag: SiteTag): string | undefined {
  const site = doc.options.mmuSite;
  if (site === undefined) {
    const hint = 'build the whole site with mmu2html';
    doc.warn('mmu-needs-site', at, `[${tag.name}] gives nothing in a lone document`, hint);
  } else if (doc.safe && tag.name === 'git-repo-commits') {
    warnRestricted(doc, at, 'a list of commits');
  } else {
    return unlessFault(doc, at, site.block(tag));
  }
  return '';
}

export function tagAnswers(doc: MmuDoc): Requests {
  const site = (): SiteHooks => doc.options.mmuSite as SiteHooks;
  return {
    [Request.Whereabouts]: () => `${site().root} ${site().folder}`,
    [Request.QuotedFrom]: () => site().quotedFrom,
    [Request.PageUrl]: (at: number, path: string) =>
      unlessFault(doc, at, site().pageUrl(path.endsWith('/') ? `${path}index` : path)),
    [Request.FileUrl]: (at: number, path: string) => unlessFault(doc, at, site().fileUrl(path)),
    [Request.ResourceUrl]: (_at: number, path: string) => site().resourceUrl(path),
    [Request.Image]: (at: number, path: string, original: string, width: string) => {
      const image = unlessFault(doc, at, site().image(path, original || undefined, width || undefined));
      return image && `${image.width ?? ''} ${image.url}`;
    },
    [Request.TagPage]: (name: string) => site().tagPage(name),
    [Request.Include]: (at: number, path: string) => include(doc, at, path),
    [Request.SiteBlock]: (at: number, kind: TagKind, value: string, branch: Attribute, commits: Attribute) =>
      siteBlock(doc, at, siteTagOf(kind, value, branch, commits)),
  };
}
