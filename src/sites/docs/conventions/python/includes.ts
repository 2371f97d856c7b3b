// The ways in which a MkDocs page includes a file: pymdownx.snippets, markdown-include, mdx_include and its variants.
import { path } from '../../../../system/node.ts';
import { anchoredPart, fenced, indent, lineRange } from '../../source/parts.ts';
import type { SourceText } from '../../source/source-text.ts';
import type { Habits } from '../convention.ts';

/** `--8<-- "file"`, or names on the lines between two `--8<--`. A `;` before it makes it text. */
const SNIPPET = /^([> \t]*)(;*)-+8<-+(?:[ \t]+(["'])(.+)\3[ \t]*$|[ \t]*\n((?:.*\n){0,200}?)[> \t]*-+8<-+[ \t]*$)/gm;
const SECTION = /(?<![-;])-+8<-+[ \t]+\[[ \t]*(?:start|(end))[ \t]*:[ \t]*([\w-]+)[ \t]*\]/;
const SECTION_LINE = new RegExp(`^.*${SECTION.source}.*\\n?`, 'gm');
/** `{!file!}`, with markdown-include's `{!file!lines=1-3}` and mdx_include's `{!> file [ln:1-3] !}`. */
const INCLUDE = /\{![>+-]?[ \t]*([^!\s[\]{}]+)[ \t]*(?:\[ln:([\d,-]+)\][ \t]*)?!(?:[ \t]*lines=([\d -]+))?\}/g;
/** `{* file.py ln[1:9] hl[2,4:5] *}` */
const CODE_FILE = /^([ \t]*)\{\*[ \t]*([^\s*]+)([^*\n]*)\*\}[ \t]*$/gm;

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

export function expandIncludes(source: SourceText, { includeFolders = [], appended = [] }: Habits): void {
  const snippet = (at: number, target: string): string => {
    const [, name, part = ''] = /^(.*?)(?::([\d:,]*|[a-z][\w-]*))?$/i.exec(target) as RegExpExecArray;
    return source.include({ at, file: source.inFirstOf(includeFolders, name), part, select: selectSnippet }) ?? '';
  };
  source.replace(SECTION_LINE, () => '');
  source.replace(SNIPPET, ([whole, margin, semicolons, , one, many], at) => {
    if (semicolons) return whole.replace(';', '');
    const names = (one ?? many).split('\n').map((line) => line.replace(/^[>\s]+/, '').trim());
    const texts = names.filter((name) => name !== '' && !name.startsWith(';')).map((name) => snippet(at, name));
    return indent(texts.join('\n\n'), margin);
  });
  source.replace(INCLUDE, ([, name, ranges, lines], at) => {
    const file = source.inFirstOf(includeFolders, name);
    return source.indentedAt(at, source.include({ at, file, part: ranges ?? lines ?? '', select: selectLines }) ?? '');
  });
  const files = source.isIncluded ? [] : appended.filter((file) => file !== source.file);
  if (files.length === 0) return;
  source.replace(/$/g, (_, at) =>
    files.map((file) => `\n\n${source.include({ at, file, part: '', select: selectSnippet }) ?? ''}\n`).join(''),
  );
}

export function expandCodeFiles(source: SourceText, { includeFolders = [] }: Habits): void {
  source.replaceInProse(CODE_FILE, ([, margin, name, settings], at) => {
    const rangesOf = (key: string): string =>
      new RegExp(`${key}\\[([\\d,:]+)\\]`).exec(settings)?.[1].replaceAll(':', '-') ?? '';
    const [file, part] = [source.inFirstOf(includeFolders, name), rangesOf('ln')];
    const code = source.include({ at, file, part, select: selectLines, isCode: true }) ?? '';
    // The numbers of marked lines are those of the whole file.
    const marks = part === '' && rangesOf('hl') ? `{${rangesOf('hl')}}` : '';
    return indent(fenced(code, path.extname(name).slice(1) + marks), margin);
  });
}
