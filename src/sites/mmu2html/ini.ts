// The INI syntax of the configuration.
import { fileError, type Place } from '../../core/diagnostic.ts';

export interface IniEntry {
  /** In lower case. */
  key: string;
  value: string;
  place: Place;
}

/** Reads `key = value` and `key: value` lines, in order. An indented line continues the value above it. */
export function parseIni(text: string, file: string): IniEntry[] {
  const entries: IniEntry[] = [];
  let open: IniEntry | undefined;
  for (const [index, line] of text.split(/[\n\r]/).entries()) {
    const content = line.trim();
    if (content === '' || content.startsWith('#') || content.startsWith(';')) continue;
    if (open !== undefined && /^[ \t]/.test(line)) {
      open.value += open.value === '' ? content : `\n${content}`;
    } else if (content.startsWith('[') && content.endsWith(']')) {
      open = undefined;
    } else {
      const place = { line: index + 1, column: 1, excerpt: line };
      const separator = content.search(/[=:]/);
      if (separator < 1) {
        const hint = 'to continue the value above, indent this line';
        throw fileError('mmu2html-config', 'expected "key = value"', file, place, hint);
      }
      open = {
        key: content.slice(0, separator).trim().toLowerCase(),
        value: content.slice(separator + 1).trim(),
        place,
      };
      entries.push(open);
    }
  }
  return entries;
}
