// A documentation site: the pages of another tool's project, with navigation, a theme and search.
import { encodeUtf8 } from '../../core/utf8.ts';
import { folderOf } from '../../system/paths.ts';
import type { Renderer, Site } from '../site.ts';
import type { DocsJobData, Shared } from './model.ts';
import { contentsHtml, folderHtml, NOT_FOUND_HTML } from './page/generated.ts';
import { assetJob, PageMaker } from './page/page-maker.ts';
import { SiteMap } from './site-map.ts';
import type { UnrunNote } from './source/unrun.ts';
import { renderAsset } from './theme/assets.ts';
import { unlistedPosition } from './theme/nav.ts';

function createRenderer(shared: Shared): Renderer<DocsJobData, UnrunNote> {
  const map = new SiteMap(shared);
  const pages = new PageMaker(shared, map);
  return (job, read, tracer) => {
    const { output } = job;
    const data = job.data as DocsJobData;
    switch (data.kind) {
      case 'page':
        return pages.make(job, data, read(), tracer);
      case 'index':
        return pages.makeGenerated(output, data.position, contentsHtml(data.contents));
      case 'folder': {
        const folder = folderOf(output);
        return pages.makeGenerated(output, unlistedPosition(folder), folderHtml(folder, map.membersOf(folder) ?? []));
      }
      case 'not-found':
        return pages.makeGenerated(output, unlistedPosition('Page not found'), NOT_FOUND_HTML);
      case 'text':
        if (data.link !== undefined) tracer?.add(data.link);
        return { content: encodeUtf8(data.text), diagnostics: [] };
      case 'asset': {
        const { content, assets } = renderAsset(output, shared.theme);
        return { content, diagnostics: [], needs: assets.length > 0 ? assets.map(assetJob) : undefined };
      }
    }
  };
}

export const docsSite: Site<Shared, DocsJobData, UnrunNote> = { name: 'docs', createRenderer };
