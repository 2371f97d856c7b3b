// The syntax of MkDocs's usual extensions that the Markdown scanner does not know: includes, keys, marks and tight headings.
import { Byte } from '../../../engine/bytes.ts';
import { anchoredPart, indent, lineRange } from '../source/parts.ts';
import type { SourceText } from '../source/source-text.ts';
import type { Habits } from './convention.ts';

/** `--8<-- "file"`, or names on the lines between two `--8<--`. A `;` before it makes it text. */
const SNIPPET = /^([> \t]*)(;*)-+8<-+(?:[ \t]+(["'])(.+)\3[ \t]*$|[ \t]*\n((?:.*\n){0,200}?)[> \t]*-+8<-+[ \t]*$)/gm;
const SECTION = /(?<![-;])-+8<-+[ \t]+\[[ \t]*(?:start|(end))[ \t]*:[ \t]*([\w-]+)[ \t]*\]/;
const SECTION_LINE = new RegExp(`^.*${SECTION.source}.*\\n?`, 'gm');
/** `{!file!}`, with markdown-include's `{!file!lines=1-3}` and mdx_include's `{!> file [ln:1-3] !}`. */
const INCLUDE = /\{![>+-]?[ \t]*([^!\s[\]{}]+)[ \t]*(?:\[ln:([\d,-]+)\][ \t]*)?!(?:[ \t]*lines=([\d -]+))?\}/g;
const KEYS = /(?<![\w+])\+\+([a-z\d][\w-]*(?:\+[\w-]+)*)\+\+(?![\w+])/g;

/** `part` is a section's name, or ranges such as `2:10,14:`. */
function selectSnippet(text: string, part: string): string | undefined {
  if (!/^[\d:,]*$/.test(part)) return anchoredPart(text, part, SECTION);
  const ranges = part.split(',').map((range) => range.split(':'));
  return ranges.map(([first, last = '']) => lineRange(text, first, last)).join('\n');
}

/** `part` is lines and ranges, such as `1 3-5`. */
function selectLines(text: string, part: string): string {
  const ranges = part.split(/[ ,]+/).map((range) => range.split('-'));
  return ranges.map(([first, last = first]) => lineRange(text, first, last)).join('\n');
}

function keysOf(names: string): string {
  const labelOf = (name: string): string => name.replaceAll('-', ' ').replace(/\b\w/g, (first) => first.toUpperCase());
  return names.replace(/[^+]+/g, (name) => `<kbd>${labelOf(name)}</kbd>`);
}

/** Python-Markdown takes `##Title` for a heading. `#1` is rather an issue's number. */
export function hasTightHeading(source: Buffer): boolean {
  for (let at = source.indexOf(Byte.Hash); at >= 0; at = source.indexOf(Byte.Hash, at)) {
    const startsLine = at === 0 || source[at - 1] === Byte.Newline;
    while (source[at] === Byte.Hash) at++;
    if (startsLine && source[at] >= Byte.UpperA) return true;
  }
  return false;
}

export function preparePythonMarkdown(source: SourceText, { includeFolders = [] }: Habits): void {
  source.replace(SECTION_LINE, () => '');
  source.replace(SNIPPET, ([whole, margin, semicolons, , one, many], at) => {
    if (semicolons) return whole.replace(';', '');
    const names = (one ?? many).split('\n').map((line) => line.replace(/^[>\s]+/, '').trim());
    const texts = names
      .filter((name) => name !== '' && !name.startsWith(';'))
      .map((target) => {
        const [, name, part = ''] = /^(.*?)(?::([\d:,]*|[a-z][\w-]*))?$/i.exec(target) as RegExpExecArray;
        return source.include({ at, file: source.inFirstOf(includeFolders, name), part, select: selectSnippet }) ?? '';
      });
    return indent(texts.join('\n\n'), margin);
  });
  source.replace(INCLUDE, ([, name, ranges, lines], at) => {
    const file = source.inFirstOf(includeFolders, name);
    return source.indentedAt(at, source.include({ at, file, part: ranges ?? lines ?? '', select: selectLines }) ?? '');
  });
  if (source.isIncluded) return;
  source.replaceInProse(/^\[TOC\]$/gm, () => '');
  source.replaceInProse(/(?<=^|\n\n)#{1,6}(?=\p{L})/gu, ([signs]) => `${signs} `);
  source.replaceInProse(KEYS, ([, names]) => keysOf(names));
  source.markHighlights();
}
