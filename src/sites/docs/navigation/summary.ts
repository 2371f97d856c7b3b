// Reads a navigation that is written as Markdown: mdBook's SUMMARY.md, and the like for MkDocs's literate-nav.
//
//   [Preface](preface.md)
//   # A part
//   - [Chapter](a.md)
//     - [Not written yet]()
import { decodeEntities, decodePercents } from '../../../core/html/values.ts';
import { definitionFor } from '../../../dialects/registry.ts';
import { wordsOf } from '../../../page/headings.ts';
import { toHtmlWith } from '../../../stream/whole.ts';
import type { ConfigFile } from '../conventions/config-file.ts';
import { HAS_HOST_OR_SCHEME } from '../urls.ts';
import type { Entry } from './entry.ts';

const ITEM = /^([ \t]*)(?:[-*+]|\d+[.)])(?:[ \t]+|$)/;
const LINK = /^\[(.*)\]\([ \t]*(?![ \t])(?:<([^<>]*)>|(\S*))(?:[ \t]+["'].*["'])?[ \t]*\)$/;
const SEPARATOR = /^([-*_])(?:[ \t]*\1){2,}$/;
const MOST_DEPTH = 100;

function titleOf(markdown: string): string {
  if (!/[\\`*_<&[~]/.test(markdown)) return markdown.trim();
  const html = toHtmlWith(definitionFor({}), `# ${markdown}`, {});
  return decodeEntities(wordsOf(html.slice('<h1>'.length, -'</h1>\n'.length)));
}

function linkEntry(words: string): Entry | undefined {
  const [, text, bracketed, bare] = LINK.exec(words) ?? [];
  if (text === undefined) return undefined;
  const url = (bracketed ?? bare).replace(/\\(?=[^\w\s])/g, '');
  const kind = url === '' ? 'draft' : HAS_HOST_OR_SCHEME.test(url) ? 'link' : 'page';
  return { kind, title: titleOf(text), target: kind === 'page' ? decodePercents(url) : url, children: [] };
}

/** Blanks comments and front matter, and joins a link that is wrapped. No index changes. */
function tidy(text: string): string {
  const blank = (part: string): string => part.replace(/[^\n]/g, ' ');
  return text
    .replace(/^---\n\w+:[\s\S]*?\n---\n|<!--[\s\S]*?(?:-->|$)/g, blank)
    .replace(/\[[^[\]\n]+\n[^[\]\n]+\]\(/g, (start) => start.replace('\n', ' '));
}

/** With `isStrict`, as in mdBook, every item must be a link, and nothing else may stand between the lists. */
export function readSummary(file: ConfigFile, isStrict: boolean): Entry[] {
  const top: Entry[] = [];
  let open: { indent: number; entry: Entry }[] = [];
  let hasTitle = false;
  for (const { 0: line, index } of tidy(file.text).matchAll(/^.+/gm)) {
    const words = line.trim();
    if (words === '') continue;
    const at = index + line.search(/\S/);
    const warn = (message: string, hint: string): void => file.warn('docs-navigation', at, message, hint);
    const [marker, margin] = (SEPARATOR.test(words) ? null : ITEM.exec(line)) ?? [];
    if (marker !== undefined) {
      const indent = margin.replaceAll('\t', '    ').length;
      const text = line.slice(marker.length).trim();
      const link = linkEntry(text);
      if (link === undefined && isStrict) warn('this item is not a link to a page', 'write it as - [Title](page.md)');
      const entry: Entry = {
        ...(link ?? { kind: 'section', title: titleOf(text), children: [] }),
        isListed: true,
        warn,
      };
      while (open.length >= MOST_DEPTH || (open.length > 0 && indent < open[open.length - 1].indent + 2)) open.pop();
      (open.at(-1)?.entry.children ?? top).push(entry);
      open.push({ indent, entry });
      continue;
    }
    if (!isStrict) continue;
    const heading = /^#{1,6}[ \t]+(.*)/.exec(words)?.[1];
    const links = words.split(/(?<=\))[ \t]+(?=\[)/).map(linkEntry);
    if (heading !== undefined) {
      if (hasTitle || top.length > 0) top.push({ kind: 'label', title: titleOf(heading), children: [] });
      hasTitle = true;
    } else if (!links.includes(undefined)) for (const link of links) top.push({ ...(link as Entry), warn });
    else if (words.includes('](')) warn('this line is not a link to a page', 'write it as [Title](page.md)');
    if (at === index) open = [];
  }
  return top;
}

export function numberChapters(entries: Entry[], prefix = ''): void {
  for (const [i, entry] of entries.filter(({ isListed }) => isListed).entries()) {
    entry.number = `${prefix}${i + 1}.`;
    numberChapters(entry.children, entry.number);
  }
}
