// The page that `merryc` writes.
import { confineCss } from '../../core/escape.ts';
import { type PageDefinition, Wait } from '../../core/page.ts';
import type { MerryOptions } from './options.ts';

export const page: PageDefinition<MerryOptions> = {
  frame: {
    waitsFor: Wait.Nothing,
    writeHead(out, { doc }) {
      const { merryHead = '', css } = doc.options;
      out.string('<!DOCTYPE html><html>');
      if (typeof merryHead === 'string') out.string(merryHead);
      else out.append(merryHead);
      out.string(`<head>${css === undefined ? '' : `<style>${confineCss(css)}</style>`}</head><body>`);
    },
    writeTail: (out) => out.string('</body></html>'),
  },
};
