// Links are read from finished HTML, so one check serves every dialect, template and copied page.
import { TagWalker } from '../../core/tag-walker.ts';

const NAMED_ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const HAS_SCHEME = /^([a-z][a-z\d+.-]*:|\/\/)/i;

export function isPage(output: string): boolean {
  return /\.html?$/i.test(output);
}

/** Decodes the entities that compilers write into attributes. */
function decodeEntities(value: string): string {
  if (!value.includes('&')) return value;
  return value.replace(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|(amp|lt|gt|quot|apos));/gi, (entity, decimal, hex, name) => {
    if (name) return NAMED_ENTITIES[name.toLowerCase()];
    const code = Number.parseInt(decimal ?? hex, decimal ? 10 : 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

export function decodePercents(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

export interface PageLinks {
  /** Every `href` and `src` within the site, in order. */
  links: string[];
  /** What a fragment can name. */
  anchors: string[];
}

export function readLinks(html: Uint8Array): PageLinks {
  const found: PageLinks = { links: [], anchors: [] };
  const addLink = (value: string | undefined): void => {
    const link =
      value &&
      decodeEntities(value)
        .trim()
        .replace(/[\t\n]/g, '');
    if (link && !HAS_SCHEME.test(link)) found.links.push(link);
  };
  const addAnchor = (value: string | undefined): void => {
    if (value) found.anchors.push(decodeEntities(value));
  };
  for (const tags = new TagWalker(html); tags.next(); ) {
    if (tags.isClosing || !tags.hasAttributes || tags.is('base')) continue;
    addAnchor(tags.attribute('id'));
    if (tags.is('a')) addAnchor(tags.attribute('name'));
    addLink(tags.attribute('href'));
    addLink(tags.attribute('src'));
  }
  return found;
}

export interface Target {
  /** Relative to the output folder. Undefined when the link climbs out of the site. */
  output: string | undefined;
  fragment: string;
}

/** Resolves a link as a browser would, with the output folder as the server's root. */
export function resolveLink(page: string, link: string): Target {
  const hash = link.includes('#') ? link.indexOf('#') : link.length;
  const fragment = link.slice(hash + 1);
  const file = link.slice(0, hash).split('?')[0];
  if (file === '') return { output: page, fragment };
  const parts = file.startsWith('/') ? [] : page.split('/').slice(0, -1);
  const steps = decodePercents(file).split('/');
  for (const step of steps) {
    if (step === '..' && parts.pop() === undefined) return { output: undefined, fragment };
    if (step !== '..' && step !== '.' && step !== '') parts.push(step);
  }
  if (['', '.', '..'].includes(steps[steps.length - 1])) parts.push('index.html');
  return { output: parts.join('/'), fragment };
}
