import { Byte, skipBlanks, startsWithAnyCase } from '../../../core/bytes.ts';
import { endsLine } from './line.ts';

const TITLES = ['Note', 'Tip', 'Important', 'Warning', 'Caution'];
const MARKERS = TITLES.map((title) => `[!${title.toLowerCase()}]`);

export const NO_ALERT = -1;

/** The kind of alert whose marker, such as `[!NOTE]`, is all of the line from `at` on, or NO_ALERT. */
export function scanAlert(src: Uint8Array, at: number, end: number): number {
  if (src[at] !== Byte.OpenBracket) return NO_ALERT;
  for (let alert = 0; alert < MARKERS.length; alert++) {
    const marker = MARKERS[alert];
    if (startsWithAnyCase(src, at, end, marker) && endsLine(src, skipBlanks(src, at + marker.length, end), end)) {
      return alert;
    }
  }
  return NO_ALERT;
}

export function alertStart(alert: number): string {
  const title = TITLES[alert];
  return `<div class="markdown-alert markdown-alert-${title.toLowerCase()}">\n<p class="markdown-alert-title">${title}</p>\n`;
}
