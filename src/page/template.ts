import { confineCss } from '../core/escape.ts';
import { opensUrl } from '../core/safe.ts';
import { encodeUtf8 } from '../core/utf8.ts';
import stylesheet from './page.css';

/** Fixed bytes, or the name of a value. */
type Part = Uint8Array | string;

export interface Template {
  parts: Part[];
  /** The index of the first `{{content}}`, or -1. */
  contentAt: number;
  /** Whether it can only be filled in once the whole document is known. */
  needsWholeDocument: boolean;
  /** The indexes of the placeholders that begin a URL. */
  urlStarts: Set<number>;
}

/** Names that only the built-in page can use, as a placeholder cannot hold a space. */
export const LANG_ATTRIBUTE = 'lang attribute';
export const DESCRIPTION_TAG = 'description tag';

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

function parse(text: string | undefined, css: string): Template {
  const pieces = text?.split(/\{\{\s*([\p{L}\p{N}_.-]+)\s*\}\}/u) ?? BUILT_IN_PAGE;
  const parts = pieces.map((piece, i): Part => {
    if (i % 2 === 0) return encodeUtf8(piece);
    return piece === 'css' ? encodeUtf8(confineCss(css)) : piece;
  });
  const contentAt = parts.indexOf('content');
  const needsWholeDocument = contentAt < 0 || parts.lastIndexOf('content') !== contentAt || parts.includes('toc');
  const urlStarts = new Set<number>();
  for (let i = 1; i < pieces.length; i += 2) {
    // `{{root}}` can be empty, so what follows it can begin the URL too.
    if (opensUrl(pieces[i - 1]) || (pieces[i - 1] === '' && urlStarts.has(i - 2))) urlStarts.add(i);
  }
  return { parts, contentAt, needsWholeDocument, urlStarts };
}

let latest: { text: string | undefined; css: string; template: Template } | undefined;

/** A site has one template for all its pages, so the latest is kept. */
export function templateFor(text: string | undefined, css: string = stylesheet): Template {
  if (latest === undefined || latest.text !== text || latest.css !== css)
    latest = { text, css, template: parse(text, css) };
  return latest.template;
}
