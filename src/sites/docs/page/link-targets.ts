// What the path of a link means under a project's convention. The readings are tried from the most literal on.
import { isWithin, realPathOf, statOf } from '../../../system/files.ts';
import { path as systemPath } from '../../../system/node.ts';
import { folderOf, relativePath } from '../../../system/paths.ts';
import type { Job } from '../../site.ts';
import type { DocsJobData, Shared } from '../model.ts';
import type { SiteFile } from '../pages.ts';
import type { SiteMap } from '../site-map.ts';
import { THEME_FOLDER } from '../theme/settings.ts';
import { pathUrl } from '../theme/urls.ts';
import { followPath, withoutExtension } from '../urls.ts';

const MEDIA = /\.(png|jpe?g|gif|svg|webp|avif|ico|mp4|webm|mp3|ogg|pdf)$/i;
const FORGE = /^https?:\/\/(github|gitlab)\.com\/[^/]+\/[^/#?]+/;

export interface Target {
  /** An output of the site, or else a URL that leaves it. With neither, the link is broken. */
  output?: string;
  url?: string;
  /** The source, if the link named it exactly. */
  source?: string;
  /** The job for an output that is made only because of the link. */
  need?: Job<DocsJobData>;
  /** It rests on a file that is not among the site's, and so not in the build's fingerprint. */
  isVolatile?: boolean;
  /** It is the same for every page whose source and output are in the same folders. */
  holdsForFolder?: boolean;
}

export function folderJob(output: string, source: string): Job<DocsJobData> {
  return { source, output, data: { kind: 'folder' } };
}

export class LinkTargets {
  private readonly shared: Shared;
  private readonly map: SiteMap;

  constructor(shared: Shared, map: SiteMap) {
    this.shared = shared;
    this.map = map;
  }

  /** `path` is decoded, and has no query or fragment. */
  find(page: SiteFile, path: string): Target {
    const { map, shared } = this;
    const inSources = followPath(folderOf(page.source), path);
    const exact = inSources === undefined ? undefined : map.outputOf(inSources);
    if (exact !== undefined) return { output: exact, source: inSources, holdsForFolder: true };
    const named = shared.habits.findsByName ? map.sourceNamed(path, page.source) : undefined;
    if (named !== undefined) return { output: map.outputOf(named), holdsForFolder: true };
    // MkDocs leaves a link that names no source as it is, so it is relative to the page's own folder.
    const inOutputs = shared.theme.hasDirectoryUrls ? followPath(folderOf(page.output), path) : undefined;
    const served = inOutputs === undefined ? undefined : map.served(inOutputs);
    if (served !== undefined) return { output: served, holdsForFolder: true };
    const literal = inSources === undefined ? undefined : this.findInSite(inSources, page, true);
    if (literal !== undefined) return literal;
    for (const reading of this.otherReadings(page, path)) {
      const target = reading === undefined ? undefined : this.findInSite(reading, page);
      if (target !== undefined) return target;
    }
    const target = this.findStatic(path) ?? this.findInProject(page, path);
    target.isVolatile ||= path.startsWith('/') && Boolean(shared.habits.staticFolders?.length);
    return target;
  }

  private otherReadings({ source, output }: SiteFile, path: string): (string | undefined)[] {
    const { rootPrefixes, pagesInProject } = this.shared;
    if (path.startsWith('/')) {
      const prefixes = rootPrefixes.filter((prefix) => `${path}/`.startsWith(prefix));
      return prefixes.map((prefix) => followPath('', path.slice(prefix.length)));
    }
    // Zola's way to the top.
    if (path.startsWith('@/')) return [followPath('', path.slice(2))];
    const inProject = followPath(pagesInProject + folderOf(source), path);
    // Hugo and Zola publish `a.md` as `a/`, so links that are written for them start there.
    const fromOwnFolder = /^\.\.\/[./]*[^.]*$/.test(path)
      ? followPath(`${withoutExtension(source)}/`, path)
      : undefined;
    const fromTop = /^[^./][^.]*\/$/.test(path) ? followPath('', path) : undefined;
    const backInside = inProject?.startsWith(pagesInProject) ? inProject.slice(pagesInProject.length) : undefined;
    const address = path.startsWith('../') ? this.map.addressOf(output) : undefined;
    return [backInside, fromOwnFolder, address && followPath(`${address}/`, path), fromTop];
  }

  private findInSite(path: string, page: SiteFile, isLiteral = false): Target | undefined {
    const { map } = this;
    const isFolder = path === '' || path.endsWith('/');
    const output =
      map.outputOf(path) ??
      map.outputOf(isFolder ? path.slice(0, -1) : `${path}.md`) ??
      map.served(path) ??
      map.pageAt(path);
    if (output !== undefined) return { output, holdsForFolder: isLiteral };
    const folder = isFolder ? path : `${path}/`;
    if (map.membersOf(folder) === undefined) return undefined;
    const index = `${folder}index.html`;
    return { output: index, need: folderJob(index, this.shared.pagesFolder + page.source) };
  }

  private findStatic(path: string): Target | undefined {
    const { dir, boundary, habits } = this.shared;
    const output = path.startsWith('/') ? followPath('', path) : undefined;
    if (!output || !habits.staticFolders?.length || /(^|\/)\./.test(output)) return undefined;
    for (const folder of habits.staticFolders) {
      const source = systemPath.posix.join(folder, output);
      const file = realPathOf(systemPath.join(dir, source));
      const isThere = isWithin(file, boundary) && statOf(file)?.isFile();
      if (isThere) return { output, need: { source, output, copy: true }, isVolatile: true };
    }
    return undefined;
  }

  /** A file of the repository that is no part of the site: a picture is published, and anything else is linked there. */
  private findInProject({ source }: SiteFile, path: string): Target {
    const { boundary, pagesInProject, dir, theme } = this.shared;
    const inProject = followPath(pagesInProject + folderOf(source), path);
    if (inProject === undefined) return {};
    const repository = FORGE.exec(theme.repositoryUrl ?? '')?.[0].replace(/\.git$/, '');
    const isMedia = MEDIA.test(inProject);
    const isHidden = /(^|\/)\./.test(inProject);
    const isAmongPages = inProject.startsWith(pagesInProject) && !isHidden;
    if (isAmongPages || (!isMedia && repository === undefined) || (isHidden && this.shared.options.safe)) return {};
    const file = realPathOf(systemPath.join(boundary, inProject));
    const stats = isWithin(file, boundary) ? statOf(file) : undefined;
    if (stats === undefined) return { isVolatile: true };
    if (!(isMedia && MEDIA.test(file) && stats.isFile()))
      return { url: repository && `${repository}/blob/HEAD/${pathUrl(inProject)}`, isVolatile: true };
    const output = `${THEME_FOLDER}files/${inProject.replace(/(^|\/)\./g, '$1_.')}`;
    return { output, need: { source: relativePath(realPathOf(dir), file), output, copy: true }, isVolatile: true };
  }
}
