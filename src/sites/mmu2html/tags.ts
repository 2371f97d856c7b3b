// Tags: their names, their pages, and which pages have each.

import { encodeUtf8 } from '../../core/utf8.ts';
import { OPTION_NAMES } from '../../dialects/mmu/meta.ts';
import { Byte, isLetterOrDigit } from '../../engine/bytes.ts';
import { compareBytes } from '../../system/files.ts';

const PLACEHOLDER = '{tag}';

/** A tag that a line break happens to cross is still the same tag. */
export function tagNameOf(written: string): string {
  return written.replaceAll('\n', ' ');
}

export function tagPageNameOf(tag: string): string {
  const spell = (byte: number): string =>
    isLetterOrDigit(byte) || byte === Byte.Dash ? String.fromCharCode(byte) : `_${byte.toString(16).padStart(2, '0')}`;
  return `by-tags-${Array.from(encodeUtf8(tag), spell).join('')}`;
}

/** The source of one tag's page, from the text of by-tags.txt. */
export function tagPageSource(pattern: string, tag: string): string {
  const isComment = (line: string): boolean => line.startsWith('<<<');
  const lines = pattern.replace(/\n$/, '').split('\n');
  if (!lines.some((line) => !isComment(line) && line.includes('[taglist:'))) lines.push('', `[taglist:${PLACEHOLDER}]`);
  const body = lines.findIndex((line) => !isComment(line) && !OPTION_NAMES.some((name) => line.startsWith(`${name}:`)));
  const escaped = tag.replace(/[!-/:-@[-`{-~]/g, '\\$&');
  return lines.map((line, i) => line.split(PLACEHOLDER).join(body < 0 || i < body ? tag : escaped)).join('\n');
}

/** Each tag's pages, in the order given. The tags are sorted. */
export function indexTags(pages: Iterable<{ name: string; tags: string[] }>): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const { name, tags } of pages) {
    for (const tag of tags) {
      const names = index.get(tag);
      if (names === undefined) index.set(tag, [name]);
      else if (names.at(-1) !== name) names.push(name);
    }
  }
  return new Map([...index].sort(([a], [b]) => compareBytes(a, b)));
}
