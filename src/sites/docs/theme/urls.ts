// Outputs and addresses as the frame links to them.
import { escapeHtml } from '../../../core/escape.ts';
import { isSafeUrl } from '../../../core/safe.ts';

const PLAIN_PATH = /^[\w./-]*$/;
const ADDRESS = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** An output as a URL from the top of the site, which is also safe between quotes. */
export function pathUrl(output: string): string {
  if (PLAIN_PATH.test(output)) return output;
  const wellFormed = output.replace(/\p{Surrogate}/gu, '\ufffd');
  return encodeURIComponent(wellFormed).replaceAll('%2F', '/').replaceAll("'", '%27');
}

/** An address from a configuration, unless following it would run code. */
export function harmlessUrl(url: string): string | undefined {
  return isSafeUrl(escapeHtml(url), false) ? url : undefined;
}

/** The value of an attribute that names a file of the site or an address. `root` leads to the top of the site. */
export function resourceUrl(root: string, target: string): string {
  return ADDRESS.test(target) ? escapeHtml(target) : root + pathUrl(target);
}
