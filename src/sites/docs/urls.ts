// Paths and URLs within a site.
import { rootOf } from '../../system/paths.ts';
import { pathUrl } from './theme/urls.ts';

export const HAS_HOST_OR_SCHEME = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** The shortest URL that leads from a page in `folder` to `output`. */
export function relativeUrl(folder: string, output: string): string {
  let shared = 0;
  for (let i = 0; i < folder.length && folder[i] === output[i]; i++) if (folder[i] === '/') shared = i + 1;
  return rootOf(folder.slice(shared)) + pathUrl(output.slice(shared));
}

/** Follows `path` from `folder`, or from the top if it starts with `/`. Undefined if that climbs above the top. */
export function followPath(folder: string, path: string): string | undefined {
  const whole = path.startsWith('/') ? path : folder + path;
  if (!/^[./]|\/[./]/.test(whole)) return whole;
  const parts: string[] = [];
  const steps = whole.split('/');
  for (const step of steps) {
    if (step === '..' && parts.pop() === undefined) return undefined;
    if (step !== '..' && step !== '.' && step !== '') parts.push(step);
  }
  return parts.join('/') + (parts.length > 0 && parts.at(-1) !== steps.at(-1) ? '/' : '');
}

export function withoutExtension(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(0, dot) : path;
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
