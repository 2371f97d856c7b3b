// The spans of Python-Markdown's extensions that the scanner does not know: keys, icons, carets, tildes and references.
import type { SourceText } from '../../source/source-text.ts';

const KEYS = /(?<![\w+])\+\+([a-z\d][\w-]*(?:\+[\w-]+)*)\+\+(?![\w+])/g;
export const ICON_SETS: string[] = ['material', 'octicons', 'fontawesome', 'simple'];
const ICON = new RegExp(
  `:(?:${ICON_SETS.join('|')})-(?:brands-|solid-|regular-)?([a-z\\d-]+):(?:\\{[^{}\\n]*\\})?`,
  'g',
);
/** The icons that say something, as in a table of features. */
const SIGNS: [RegExp, string][] = [
  [/^check(-(all|bold|circle|\d+))*$/, '\u2713'],
  [/^(close|x|xmark)(-(circle|thick|\d+))*$/, '\u2715'],
  [/^arrow-right(-\d+)?$/, '\u2192'],
  [/^arrow-left(-\d+)?$/, '\u2190'],
];
/** Math, tags, URLs, footnotes and escapes, in which `^` and `~` mean something else. */
const NO_SPAN = String.raw`\$\$[^$]*\$\$|\$[^$\n]+\$|\\\([^\n]{0,500}?\\\)|\\\[[\s\S]{0,2000}?\\\]|\\.|<[^<>\n]*>|\]\([^()\n]*\)|:\/\/\S+|\[\^|~~`;
const CARETS = new RegExp(String.raw`${NO_SPAN}|\^\^(?=\S)([^^\n]{1,500})(?<=\S)\^\^|\^([\w+-]{1,40})\^`, 'g');
const TILDES = new RegExp(String.raw`${NO_SPAN}|~([\w+-]{1,40})~(?!~)`, 'g');
/** After code or emphasis. The scanner reads those after links and images. */
const ATTRIBUTES = /(?<=\p{Cc}(?<![\n\t])|\S[*_])\{:?[ \t]*((?:[#.][a-z]|[\w-]+=")[^{}\n]{0,300})\}/giu;
const REFERENCE = /(?<![\\\w\]!])\[([^[\]]{1,200})\]\[([\w.-]*)\](?![(:])/g;

export function rewriteKeys(source: SourceText): void {
  const labelOf = (name: string): string => name.replaceAll('-', ' ').replace(/\b\w/g, (first) => first.toUpperCase());
  source.replaceInProse(KEYS, ([, names]) => names.replace(/[^+]+/g, (name) => source.tagged('kbd', labelOf(name))));
}

export function rewriteIcons(source: SourceText): void {
  const { text } = source;
  source.replaceInProse(ICON, ([whole, name], at) => {
    const sign = SIGNS.find(([names]) => names.test(name))?.[1];
    if (sign !== undefined) return sign;
    source.drop('icons', at);
    const [before, after] = [
      text.slice(Math.max(0, at - 40), at),
      text.slice(at + whole.length, at + whole.length + 40),
    ];
    // A link or a cell must not be left empty.
    const isAlone = /[[|] *$/.test(before) && /^ *[\]|]/.test(after);
    return isAlone ? name.replace(/-\d+$/, '').replaceAll('-', ' ') : '';
  });
}

export function rewriteCarets(source: SourceText): void {
  source.replaceInProse(CARETS, ([whole, inserted, raised]) =>
    inserted ? source.tagged('ins', inserted) : raised && !source.isSafe ? `<sup>${raised}</sup>` : whole,
  );
}

export function rewriteTildes(source: SourceText): void {
  source.replaceInProse(TILDES, ([whole, lowered]) => (lowered ? source.tagged('sub', lowered) : whole));
}

/** Only an id is kept, as links may lead to it. */
export function rewriteAttributes(source: SourceText): void {
  const { text } = source;
  source.replaceInProse(ATTRIBUTES, ([whole, list], at) => {
    // At the end of a heading they are the heading's.
    if (text[text.lastIndexOf('\n', at) + 1] === '#') return whole;
    const id = /(?:^|\s)#([\w.:-]+)/.exec(list.replace(/"[^"]*"/g, ''))?.[1];
    return id === undefined || source.isSafe ? '' : `<span id="${id}"></span>`;
  });
}

/** `` `#!python print()` `` */
export function dropSpanLanguages(source: SourceText): void {
  const { prose } = source;
  source.replace(/(?<!`)(`{1,2})(?:#!|:::)[\w+#.-]+ +(?=[^`\n])/g, ([whole, ticks], at) =>
    prose[at - 1] === prose[at] ? whole : ticks,
  );
}

/** `[text][module.name]`, which a plugin would look up in the code. */
export function dropCrossReferences(source: SourceText): void {
  const defined = new Set(
    Array.from(source.prose.matchAll(/^[> \t]*\[([^[\]\n]+)\]:/gm), ({ 1: label, index, 0: whole }) =>
      source.text.slice(index + whole.length - 2 - label.length, index + whole.length - 2).toLowerCase(),
    ),
  );
  source.replaceInProse(REFERENCE, ([whole, words, label], at) => {
    const isReference = label === '' ? /^`?[\w.]+`?$/.test(words) : !/^\d+$/.test(label);
    return isReference && !defined.has((label || words).toLowerCase()) ? source.drop('references', at) + words : whole;
  });
}
