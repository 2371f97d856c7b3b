// The bracket tags that fill a line. Each function works on the tag that the context holds.
import { Byte } from '../../../core/bytes.ts';
import { warnRestricted } from '../../../core/safe.ts';
import { TagKind } from './bracket-tag.ts';
import type { Contents } from './contents.ts';
import type { Context } from './context.ts';
import { isFault, type SiteTag, type TagFault } from '../hooks.ts';
import { writeInclude } from '../include.ts';

const SITE_TAG_NAMES = new Map<TagKind, SiteTag['name']>([
  [TagKind.TagList, 'taglist'],
  [TagKind.BlogOverview, 'blog-overview'],
  [TagKind.BlogList, 'blog-list'],
  [TagKind.BlogNav, 'blog-nav'],
  [TagKind.GitCheckout, 'git-repo-checkout'],
  [TagKind.GitCommits, 'git-repo-commits'],
]);

export function writeLineTag(context: Context, contents: Contents, src: Uint8Array): void {
  const { out, tag } = context;
  const name = SITE_TAG_NAMES.get(tag.kind);
  let fault: TagFault | undefined;
  if (name !== undefined) fault = writeSiteTag(context, name, src);
  else if (tag.kind === TagKind.Include) fault = writeIncludedLines(context, src);
  else if (!context.isQuoted) contents.addTable(limitOf(context.attribute(src, 'limit')), tag.from);
  if (fault === undefined) return;
  out.string('<p>');
  context.writeFailedTag(src, fault);
  out.string('</p>\n');
}

function limitOf(value: string | undefined): number {
  return value !== undefined && /^\d+$/.test(value) ? Number(value) : Number.POSITIVE_INFINITY;
}

function writeIncludedLines(context: Context, src: Uint8Array): TagFault | undefined {
  const { out } = context;
  const start = out.length;
  const fault = writeInclude(context, src);
  if (out.length > start && out.bytes[out.length - 1] !== Byte.Newline) out.byte(Byte.Newline);
  return fault;
}

function writeSiteTag(context: Context, name: SiteTag['name'], src: Uint8Array): TagFault | undefined {
  const { doc, site, tag } = context;
  if (site === undefined) {
    const hint = 'build the whole site with mmu2html';
    doc.warn('mmu-needs-site', tag.from, `[${name}] gives nothing in a lone document`, hint);
  } else if (doc.safe && name === 'git-repo-commits' && !site.isSurvey) {
    warnRestricted(doc, tag.from, 'a list of commits');
  } else {
    const branch = context.attribute(src, 'branch');
    const html = site.block({ name, value: context.target(src), branch, commits: context.attribute(src, 'commits') });
    if (isFault(html)) return html;
    context.out.string(html);
  }
  return undefined;
}
