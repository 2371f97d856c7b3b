// The configuration's colours, as the variables that the stylesheet reads.
import type { Palette, ThemeSettings } from './settings.ts';

const COLOR =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgba?|hsla?|hwb|(ok)?(lab|lch)|color)\([\w\s.,%/+-]+\))$/i;

/** It has the shape of a CSS colour, and so cannot end its declaration or load anything. */
export function isColor(value: unknown): value is string {
  return typeof value === 'string' && COLOR.test(value);
}

function variablesOf(palette: Palette, scheme: string): string {
  return (['accent', 'background', 'text'] as const)
    .map((name) => (isColor(palette[name]) ? `--mr-${name}-${scheme}:${palette[name]};` : ''))
    .join('');
}

export function colorsCss(colors: ThemeSettings['colors']): string {
  if (colors === undefined) return '';
  // An accent that was chosen for a white page is too dim on a dark one.
  const lightened =
    isColor(colors.accent) && !colors.dark?.accent
      ? `@supports (color:oklch(from red l c h)){:root{--mr-accent-dark:oklch(from ${colors.accent} max(l,.8) min(c,.13) h)}}\n`
      : '';
  return `:root{${variablesOf(colors, 'light')}${variablesOf(colors.dark ?? {}, 'dark')}}\n${lightened}`;
}
