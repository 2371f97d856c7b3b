// Points the wikilinks of a plain folder's pages at the files that they name, as a documentation site finds them.
// One that names nothing stays as it was written, for the link check to report.
import { decodeEntities, decodePercents } from '../../core/html/values.ts';
import { folderOf, isHtmlPath } from '../../system/paths.ts';
import { idOfHeadingNamed } from '../docs/page/heading-ids.ts';
import { SiteMap } from '../docs/site-map.ts';
import { relativeUrl } from '../docs/urls.ts';
import type { Job, Renderer } from '../site.ts';

const MARKER = ' class="wikilink" ';
const TARGET = /(?<=<(?:a class="wikilink" href|img class="wikilink" src)=")[!#-~]*(?=")/g;

function resolve(map: SiteMap, page: Job, written: string): string {
  const [path, ...headings] = decodeEntities(written).split('#');
  const source = path === '' ? page.source : map.sourceNamed(decodePercents(path), page.source);
  const output = source === undefined ? undefined : map.outputOf(source);
  if (output === undefined) return written;
  const url = path === '' ? '' : relativeUrl(folderOf(page.output), output);
  if (headings.length === 0) return url;
  if (!isHtmlPath(output)) return url + written.slice(written.search(/(?<!&)#/));
  const name = decodePercents(headings.join('#'));
  // Nothing on a plain page marks a ^block, so the link leads to the page.
  return name.startsWith('^') ? url || '#' : `${url}#${encodeURIComponent(idOfHeadingNamed(name))}`;
}

/** `outputs` has the output of each source. */
export function wikilinkRenderer(render: Renderer, outputs: Map<string, string>): Renderer {
  const map = new SiteMap({ outputs, generated: [], aliases: new Map() });
  return (job, read, tracer) => {
    const rendered = render(job, read, tracer);
    if (rendered.content === undefined || !isHtmlPath(job.output)) return rendered;
    const html = Buffer.from(rendered.content.buffer, rendered.content.byteOffset, rendered.content.length);
    if (!html.includes(MARKER)) return rendered;
    // These URLs are ASCII, and Latin-1 gives every other byte back as it was.
    const resolved = html.toString('latin1').replace(TARGET, (written) => {
      const url = resolve(map, job, written);
      if (url !== written) tracer?.rewrote(written, url);
      return url;
    });
    return { ...rendered, content: Buffer.from(resolved, 'latin1') };
  };
}
