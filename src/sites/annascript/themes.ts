// Finds the stylesheet that an annaScript page links: the user's own, or a bundled one.
import { createDiagnostic, type Diagnostic, WHOLE_FILE } from '../../core/diagnostic.ts';
import { didYouMean } from '../../core/nearest.ts';
import type { Meta } from '../../core/options.ts';
import {
  DEFAULT_STYLE,
  isFolderName,
  type Mode,
  modeOf,
  styleOf,
  stylesheetPath,
} from '../../dialects/annascript/style.ts';
import { readBytes, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { bundledStylesheet, isBundled, isBundledCopy, THEME_NAMES } from './bundled.ts';

interface Stylesheet {
  content: Uint8Array;
  diagnostics: Diagnostic[];
}

/** The path that a page links, relative to the page. It is undefined if the style's name cannot safely be a folder. */
export function stylesheetOf(meta: Meta): string | undefined {
  const style = styleOf(meta);
  return isFolderName(style) ? stylesheetPath(style, modeOf(meta)) : undefined;
}

function splitLink(link: string): { style: string; mode: Mode } {
  const [, style, mode] = /^themes\/(.+)\/(light|dark)\.css$/s.exec(link) ?? [];
  if (style === undefined || !isFolderName(style)) throw new TypeError(`"${link}" is not the path of a stylesheet`);
  return { style, mode: mode as Mode };
}

/** What millrace itself supplies for a path from `stylesheetOf`. */
function suppliedStylesheet(link: string): Uint8Array {
  const { style, mode } = splitLink(link);
  return bundledStylesheet(isBundled(style) ? style : DEFAULT_STYLE, mode);
}

/** Whether a file at that path is only an untouched copy of what millrace supplies, so that it may be replaced. */
export function isSuppliedCopy(content: Uint8Array, link: string): boolean {
  const { style, mode } = splitLink(link);
  return isBundledCopy(content, isBundled(style) ? style : DEFAULT_STYLE, mode);
}

/**
 * The content for a path from `stylesheetOf`: that file in the first of `folders` that has it, else the bundled theme,
 * else the default theme and a warning about `page`. Throws a CompileError for a file that cannot be read.
 */
export function loadStylesheet(link: string, folders: string[], page: string): Stylesheet {
  const supplied = suppliedStylesheet(link);
  for (const folder of folders) {
    const file = path.join(folder, link);
    if (!statOf(file)?.isFile()) continue;
    const content = readBytes(file);
    // A copy that an earlier run left is not the user's: it must hide neither their theme nor the warning.
    if (!isSuppliedCopy(content, link)) return { content, diagnostics: [] };
  }
  const { style } = splitLink(link);
  if (isBundled(style)) return { content: supplied, diagnostics: [] };
  const message = `there is no ${link} of your own, so the page gets the default theme`;
  const hint = didYouMean(style, THEME_NAMES) ?? `the bundled themes are ${THEME_NAMES.join(', ')}`;
  const warning = createDiagnostic('warning', 'annascript-unknown-style', message, page, WHOLE_FILE, hint);
  return { content: supplied, diagnostics: [warning] };
}
