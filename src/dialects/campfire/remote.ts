// `$remote NAME = URL`: a card that shows a page of another site.
import type { Doc } from '../../core/doc.ts';
import { ESCAPE_ATTRIBUTE } from '../../core/escape.ts';
import { warnRestricted } from '../../core/safe.ts';
import { decodeUtf8 } from '../../core/utf8.ts';

export function isRemoteUrl(src: Uint8Array, from: number, to: number): boolean {
  return /^https?:\/\/[^ \t]*$/.test(decodeUtf8(src, from, to));
}

/** Writes the card's body. In safe mode it is a link, as the other site could run script in a frame. */
export function writeRemote(doc: Doc, name: string, src: Uint8Array, urlFrom: number, urlTo: number): void {
  const { out } = doc;
  if (doc.safe) warnRestricted(doc, urlFrom, 'the frame of a remote card');
  out.string(
    doc.safe ? '<p><a href="' : `<iframe class="campfire-remote" title="${name}" sandbox="allow-scripts" src="`,
  );
  out.text(src, urlFrom, urlTo, ESCAPE_ATTRIBUTE);
  out.string(doc.safe ? `">${name}</a></p>\n` : '"></iframe>\n');
}
