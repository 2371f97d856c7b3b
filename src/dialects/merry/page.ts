import type { Doc } from '../../core/doc.ts';
import { confineCss } from '../../core/escape.ts';
import type { MerryOptions } from './options.ts';

export function writePageStart({ out, options }: Doc<MerryOptions>): void {
  const { merryHead = '', css } = options;
  out.string('<!DOCTYPE html><html>');
  if (typeof merryHead === 'string') out.string(merryHead);
  else out.append(merryHead);
  out.string(`<head>${css === undefined ? '' : `<style>${confineCss(css)}</style>`}</head><body>`);
}

export function writePageEnd({ out }: Doc): void {
  out.string('</body></html>');
}
