// The page that `cmfc` writes, with the values of the `DOC-` directives around the text.
import { confineCss } from '../../core/escape.ts';
import type { Output } from '../../core/output.ts';
import { type Page, type PageDefinition, Wait } from '../../core/page.ts';
import type { CmfOptions, CmfValues } from './options.ts';
import { requireTitle } from './values.ts';

function line(before: string, value: string | undefined, after: string = '</div>\n'): string {
  return value === undefined ? '' : before + value + after;
}

function writeHead(out: Output, { doc }: Page<CmfOptions>): void {
  const values: CmfValues = doc.meta;
  const title = requireTitle(doc, values);
  const style = doc.options.cmfStyle ?? (doc.options.css && confineCss(doc.options.css));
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
}

function writeTail(out: Output, { doc }: Page): void {
  const values: CmfValues = doc.meta;
  out.string(`${line('<div class="doc-license">', values.license, '</div>')}</body>\n</html>\n`);
}

export const page: PageDefinition<CmfOptions> = {
  frame: { waitsFor: Wait.Metadata, writeHead, writeTail },
  metaIsHtml: true,
  metaComesLast: true,
};
