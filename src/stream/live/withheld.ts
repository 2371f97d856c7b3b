// A draft is compiled many times over from unfinished text, so it calls none of the user's functions and runs nothing.
// A hook may be there to vet a URL or raw HTML, so a draft withholds what that hook has not seen.
import { DOCUMENT_OPTIONS } from '../../core/options/table.ts';
import type { CommonOptions } from '../../core/options.ts';

export type Withholder = (html: string) => string;

export function draftOptions<Options extends CommonOptions>(options: Options): Options {
  const { render, macros, allowExec, sourceLines, encoding, ...given } = options;
  const own: CommonOptions = Object.fromEntries(
    Object.entries(given).filter(([name, value]) => name in DOCUMENT_OPTIONS && typeof value !== 'function'),
  );
  // Options may be inherited, and this one must not be missed.
  if (options.safe || typeof render?.html === 'function') own.safe = true;
  if (typeof render?.html === 'function') own.allowHtml = undefined;
  if (options.findStoryFile) own.findStoryFile = (path) => ({ filename: path, read: () => '' });
  if (macros) own.macros = Object.fromEntries(Object.keys(macros).map((name) => [name, () => '']));
  return own as Options;
}

export function withholderFor({ render }: CommonOptions): Withholder | undefined {
  const [hasLink, hasImage] = [render?.link, render?.image].map((hook) => typeof hook === 'function');
  if (!hasLink && !hasImage) return undefined;
  return (html) => {
    const rest = hasImage ? html.replace(/<img [^<>]*>/g, '') : html;
    return hasLink ? rest.replace(/(<a(?: [^<>]*?)?) href="[^"<>]*"/g, '$1') : rest;
  };
}
