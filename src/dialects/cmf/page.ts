import { FIRST_LINE } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import { confineCss } from '../../core/escape.ts';
import type { CmfOptions, CmfValues } from './options.ts';

/** Throws unless the values are enough for a page, and returns its title. */
export function requireTitle(doc: Doc, values: CmfValues): string {
  if (values.title === undefined) {
    throw doc.error('cmf-no-title', FIRST_LINE, 'a page needs a title', 'add a line such as "DOC-TITLE My page"');
  }
  if (values.revised !== undefined && values.created === undefined) {
    throw doc.error('cmf-no-created', FIRST_LINE, 'DOC-REVISED needs DOC-CREATED', 'add a DOC-CREATED line');
  }
  return values.title;
}

function line(before: string, value: string | undefined, after: string = '</div>\n'): string {
  return value === undefined ? '' : before + value + after;
}

/** Makes a page of the fragment, all of which is still in the output buffer. */
export function writePage(doc: Doc<CmfOptions>, values: CmfValues): void {
  const { out } = doc;
  const title = requireTitle(doc, values);
  const style = doc.options.cmfStyle ?? (doc.options.css && confineCss(doc.options.css));
  const headStart = out.length;
  out.string(`<!DOCTYPE html>\n<html>\n<head>\n<meta charset="UTF-8">\n<title>${title}</title>\n`);
  if (style !== undefined) {
    out.string('<style>');
    if (typeof style === 'string') out.string(style);
    else out.append(style);
    out.string('</style>\n');
  }
  out.string(
    line('<link rel="icon" type="image/x-icon" href="', values.favicon, '">\n') +
      line('<div class="doc-author">', values.author) +
      line('<div class="doc-date">', values.created, `${line(' (rev. ', values.revised, ')')}</div>\n`) +
      line('<div class="doc-title">', title) +
      line('<div class="doc-subtitle">', values.subtitle),
  );
  out.string('</head>\n<body>\n');
  out.moveTailTo(headStart, 0);
  out.string(`${line('<div class="doc-license">', values.license, '</div>')}</body>\n</html>\n`);
}
