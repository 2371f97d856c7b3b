// Which stylesheet a document's header asks for.
import type { Meta } from '../../core/options.ts';
import { encodeUtf8 } from '../../core/utf8.ts';

export const DEFAULT_STYLE = 'default';

export type Mode = 'light' | 'dark';

const MAX_FOLDER_NAME_BYTES = 255;

export function styleOf({ style }: Meta): string {
  return typeof style === 'string' && style !== '' ? style : DEFAULT_STYLE;
}

export function modeOf({ darkmode }: Meta): Mode {
  return /^(true|1|yes)$/i.test(String(darkmode)) ? 'dark' : 'light';
}

export function stylesheetPath(style: string, mode: Mode): string {
  return `themes/${style}/${mode}.css`;
}

/** Whether a style names one folder directly inside `themes/`, to a file system and to a browser alike. */
export function isFolderName(style: string): boolean {
  return !/^[. ]*$|[/\\:?#%\p{Cc}]/u.test(style) && encodeUtf8(style).length <= MAX_FOLDER_NAME_BYTES;
}
