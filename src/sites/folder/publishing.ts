// What `--base-url` adds to a plain folder: links that work under its path, canonical links, a sitemap and a 404 page.

import { escapeHtml } from '../../core/escape.ts';
import { readHtml } from '../../core/html/read.ts';
import { decodePercents, writtenValue } from '../../core/html/values.ts';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8.ts';
import { Byte } from '../../engine/bytes.ts';
import { Field, Found, Want } from '../../engine/html/kinds.ts';
import { isHtmlPath } from '../../system/paths.ts';
import { type BaseUrl, parseBaseUrl, sitemapsOf, urlOf } from '../base-url.ts';
import type { LinkTracer } from '../link-tracer.ts';
import type { Job, Renderer } from '../site.ts';

const NOT_FOUND = '404.html';

export interface Publishing extends BaseUrl {
  /** The site has a folder named as the base path, so a link that starts with that path is not yet under it. */
  repeatsPath: boolean;
}

type Insertion = [at: number, text: string];

/** A job with this as its data has no source on the disk. */
interface Generated {
  text: string;
}

/** Adds the jobs for the files that the site does not have itself. */
export function planPublishing(baseUrl: string, jobs: Job[]): Publishing {
  const base = parseBaseUrl(baseUrl);
  const outputs = new Set(jobs.map(({ output }) => output));
  const pages = jobs.filter((job) => isHtmlPath(job.output) && job.output !== NOT_FOUND).map(({ output }) => output);
  const generate = (source: string, output: string, text: string): number =>
    jobs.push({ source, output, isAsset: !isHtmlPath(output), data: { text } });
  if (base.origin !== '' && !outputs.has('sitemap.xml'))
    for (const [output, text] of sitemapsOf(base, pages)) generate(output, output, text);
  if (pages.length > 0 && !outputs.has(NOT_FOUND))
    generate('404.md', NOT_FOUND, `# Page not found\n${outputs.has('index.html') ? '\n[Home](/)\n' : ''}`);
  const folder = decodePercents(base.path.slice(1));
  return { ...base, repeatsPath: [...outputs].some((output) => output.startsWith(folder)) };
}

function linkInsertions(
  html: Uint8Array,
  output: string,
  { path, repeatsPath }: Publishing,
  tracer?: LinkTracer,
): Insertion[] {
  const records = readHtml(html, Want.Urls);
  const insertions: Insertion[] = [];
  const prefix = (from: number, to: number, text: string): void => {
    insertions.push([from, text]);
    tracer?.rewrote(writtenValue(html, from, to), text + writtenValue(html, from, to));
  };
  // A server shows this page at any depth, where relative links would lead elsewhere.
  let anchorsRelative = output === NOT_FOUND;
  for (let at = 0; at < records.length; at += Field.Size) {
    const [from, to] = [records[at + Field.From], records[at + Field.To]];
    const isBase = records[at] === Found.Base;
    if (html[from] === Byte.Slash && html[from + 1] !== Byte.Slash) {
      const isUnder = !repeatsPath && decodeUtf8(html, from, Math.min(to, from + path.length)) === path;
      if (!isUnder) prefix(from, to, path.slice(0, -1));
    } else if (
      anchorsRelative &&
      html[from] !== Byte.Hash &&
      !(isBase && /^(\w+:|\/)/.test(decodeUtf8(html, from, to)))
    ) {
      prefix(from, to, path);
    }
    if (isBase) anchorsRelative = false;
  }
  return insertions;
}

/** After the title, which is in the head of any page that has one. */
function canonicalInsertion(html: Uint8Array, url: string): Insertion[] {
  const page = Buffer.from(html.buffer, html.byteOffset, html.length);
  const titleEnd = page.indexOf('</title>');
  if (titleEnd < 0) return [];
  const headEnd = Math.max(titleEnd, page.indexOf('</head>'), page.indexOf('<body'));
  const hasOwn = /<link\b[^<>]*\brel=["']?canonical\b/i.test(decodeUtf8(html, 0, Math.min(headEnd + 4096, 1 << 20)));
  return hasOwn ? [] : [[titleEnd + '</title>'.length, `\n<link rel="canonical" href="${escapeHtml(url)}">`]];
}

function publish(html: Uint8Array, output: string, site: Publishing, tracer?: LinkTracer): Uint8Array {
  const canonical = site.origin === '' || output === NOT_FOUND ? [] : canonicalInsertion(html, urlOf(site, output));
  const insertions = linkInsertions(html, output, site, tracer)
    .concat(canonical)
    .sort(([a], [b]) => a - b);
  const parts: Uint8Array[] = [];
  let done = 0;
  for (const [at, text] of insertions) {
    parts.push(html.subarray(done, at), encodeUtf8(text));
    done = at;
  }
  return done === 0 ? html : Buffer.concat([...parts, html.subarray(done)]);
}

export function publishingRenderer(render: Renderer, site: Publishing): Renderer {
  return (job, read, tracer) => {
    const text = (job.data as Generated | undefined)?.text;
    if (text !== undefined && !isHtmlPath(job.output))
      return { content: encodeUtf8(text), diagnostics: [], volatile: true };
    const rendered = render(job, text === undefined ? read : () => encodeUtf8(text), tracer);
    if (rendered.content !== undefined && isHtmlPath(job.output))
      rendered.content = publish(rendered.content, job.output, site, tracer);
    return rendered;
  };
}
