// Where a link leads, by the rules of browsers, in a site that is published under a base path.
import { decodePercents } from '../../core/html/values.ts';

const HAS_HOST_OR_SCHEME = /^([a-z][a-z\d+.-]*:|[/\\]{2})/i;
const PLAIN_FRAGMENT = /^#[^\t\n\r:]*$/;

/** What a page's links start from. */
export interface Address {
  /** Decoded, from the server's root. It ends in `/` for a folder. Undefined when the link climbs above the root. */
  path: string | undefined;
  /** As written, and without a text directive, which browsers look for in the text. */
  fragment: string;
}

function follow(from: string, file: string): string | undefined {
  const steps = decodePercents(file.replaceAll('\\', '/')).split('/');
  const parts = steps[0] === '' ? [] : from.split('/').slice(1, -1);
  for (const step of steps) {
    if (step === '..' && parts.pop() === undefined) return undefined;
    if (step !== '..' && step !== '.' && step !== '') parts.push(step);
  }
  if (['', '.', '..'].includes(steps[steps.length - 1])) parts.push('');
  return `/${parts.join('/')}`;
}

/** `from` is the path of the page, or of its `<base>`. Returns undefined for a link to another host. */
export function resolveLink(from: string, written: string): Address | undefined {
  if (PLAIN_FRAGMENT.test(written)) return { path: from, fragment: written.slice(1) };
  const link = written.replace(/[\t\n\r]/g, '').replace(/^ +/, '');
  if (HAS_HOST_OR_SCHEME.test(link)) return undefined;
  const hash = link.includes('#') ? link.indexOf('#') : link.length;
  const [fragment] = link.slice(hash + 1).split(':~:', 1);
  const [file] = link.slice(0, hash).split('?', 1);
  return { path: file === '' ? from : follow(from, file), fragment };
}
