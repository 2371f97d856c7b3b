// The bundled themes. Each stylesheet is a few custom properties, then base.css, macros.css, its own rules and
// studio.css.
import { encodeUtf8 } from '../../core/utf8.ts';
import type { Mode } from '../../dialects/annascript/style.ts';
import base from './base.css?text';
import macros from './macros.css?text';
import scholarly from './scholarly.css?text';
import studio from './studio.css?text';

/** The colours from which base.css mixes all the others. */
type Palette = [background: string, text: string, accent: string];

interface Theme extends Record<Mode, Palette> {
  /** Changes to TYPOGRAPHY. */
  typography?: Partial<typeof TYPOGRAPHY>;
  moreRules?: string;
}

const MONOSPACE = 'ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace';

const TYPOGRAPHY = {
  font: 'system-ui, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif',
  'code-font': MONOSPACE,
  'font-size': '1rem',
  'line-height': '1.65',
  'letter-spacing': 'normal',
  'text-align': 'start',
  'link-line': 'none',
  width: '900px',
  radius: '8px',
};

const DEFAULT: Theme = { light: ['#ffffff', '#1f2630', '#1a5fd0'], dark: ['#202226', '#e3e6eb', '#7db2ff'] };

const ESSAY: Theme = {
  light: ['#fffdf4', '#2a2722', '#465a8c'],
  dark: ['#141416', '#e2ded4', '#a3b4e0'],
  typography: {
    font: 'Charter, Georgia, Cambria, "Times New Roman", serif',
    'font-size': '1.125rem',
    'line-height': '1.8',
    'link-line': 'underline',
    width: '760px',
    radius: '3px',
  },
};

const THEMES: Readonly<Record<string, Theme>> = {
  default: DEFAULT,
  accessible: {
    ...DEFAULT,
    typography: {
      font: 'OpenDyslexic, "Atkinson Hyperlegible", Verdana, "DejaVu Sans", sans-serif',
      'line-height': '1.85',
      'letter-spacing': '0.03em',
      'link-line': 'underline',
    },
  },
  notes: { light: ['#fff9d9', '#33291c', '#a8432a'], dark: ['#161412', '#ebe3d3', '#ef9574'] },
  essay: ESSAY,
  'essay-pro': {
    ...ESSAY,
    typography: {
      ...ESSAY.typography,
      font: '"Palatino Linotype", Palatino, "Book Antiqua", "TeX Gyre Pagella", P052, Georgia, serif',
      'font-size': '1.25rem',
      'text-align': 'justify',
    },
    moreRules: scholarly,
  },
  cyberpunk: {
    light: ['#eeeef2', '#1b1830', '#b0008f'],
    dark: ['#0a0c1e', '#d6e6ff', '#ff5ce1'],
    typography: { radius: '0' },
  },
  forest: { light: ['#f4fcf6', '#1b3d29', '#1c7340'], dark: ['#0e2118', '#cfe9d7', '#72d39a'] },
  pastel: {
    light: ['#fff4f6', '#463a52', '#b5336f'],
    dark: ['#2b2845', '#eee6f7', '#ffa6cc'],
    typography: { radius: '16px' },
  },
  retro: {
    light: ['#f8f1dc', '#26291d', '#126e24'],
    dark: ['#000000', '#5fe07a', '#9dffa8'],
    typography: { font: MONOSPACE, 'link-line': 'underline', radius: '0' },
  },
  solarized: { light: ['#fdf6e3', '#586e75', '#268bd2'], dark: ['#002b36', '#93a1a1', '#2aa198'] },
};

export const THEME_NAMES: readonly string[] = Object.keys(THEMES);

export function isBundled(style: string): boolean {
  return Object.hasOwn(THEMES, style);
}

/** It is complete by itself and not minified, since people start their own themes from a copy. */
export function bundledStylesheet(style: string, mode: Mode): Uint8Array {
  return encodeUtf8(`${withoutStudioRules(style, mode)}\n${studio}`);
}

/** Whether `content` is that stylesheet, or the shorter one that releases without studio.css put beside their pages. */
export function isBundledCopy(content: Uint8Array, style: string, mode: Mode): boolean {
  const copies = [bundledStylesheet(style, mode), encodeUtf8(withoutStudioRules(style, mode))];
  return copies.some((copy) => Buffer.compare(content, copy) === 0);
}

function withoutStudioRules(style: string, mode: Mode): string {
  const { typography, moreRules, [mode]: palette } = THEMES[style];
  const [background, text, accent] = palette;
  const values = Object.entries({ background, text, accent, ...TYPOGRAPHY, ...typography });
  const properties = values.map(([name, value]) => `  --${name}: ${value};\n`).join('');
  const head = `/* millrace's annaScript theme "${style}", ${mode}. */\n:root {\n  color-scheme: ${mode};\n${properties}}\n`;
  return [head, base, macros, ...(moreRules === undefined ? [] : [moreRules])].join('\n');
}
