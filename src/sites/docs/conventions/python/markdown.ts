// Turns what Python-Markdown and its usual extensions read into Markdown that the scanner knows.
import { Byte } from '../../../../engine/bytes.ts';
import type { SourceText } from '../../source/source-text.ts';
import type { Habits } from '../convention.ts';
import { rewriteBlocks } from './blocks.ts';
import { expandCodeFiles, expandIncludes } from './includes.ts';
import * as spans from './spans.ts';

interface Extension {
  /** Matches its name in mkdocs.yml, where it is an extension or a plugin. */
  names: RegExp;
  triggers: string[];
  rewrite(source: SourceText, habits: Habits): void;
}

/** An environment that starts a block. Math that has its delimiters is matched only to be passed over. */
const ENVIRONMENT =
  /\$\$[^$]*\$\$|\\\[[\s\S]{0,5000}?\\\]|(?<=(?:^|\n\n)[ \t]{0,40})\\begin\{(\w+\*?)\}[\s\S]{0,20000}?\\end\{\1\}(?=[ \t]*(?:\n|$))/g;
const ABBREVIATION = /^\*\[([^[\]\n]+)\] ?:[ \t]*(.*)/gm;
/** A line of tags, after which Python-Markdown needs no blank line before a heading. */
const TAGS_BEFORE_HEADING = /^<\/?[a-z][^\n]*>\n(?=#{1,6} )/gim;

function wrapEnvironments(source: SourceText): void {
  source.replaceInProse(ENVIRONMENT, ([whole, name]) => (name === undefined ? whole : `$$${whole}$$`));
}

function takeAbbreviations(source: SourceText): void {
  source.replaceInProse(ABBREVIATION, ([, short, long]) => {
    source.abbreviations ??= new Map();
    source.abbreviations.set(short, long.trim());
    return '';
  });
}

/** Those whose syntax is something else in a project that does not name them, in the order in which they run. */
const EXTENSIONS: Record<string, Extension> = {
  codeFiles: { names: /^markdown_include_variants$/, triggers: ['{*'], rewrite: expandCodeFiles },
  blocks: { names: /^pymdownx\.blocks/, triggers: ['///'], rewrite: rewriteBlocks },
  environments: { names: /^pymdownx\.arithmatex$|^mdx_math$/, triggers: ['\\begin{'], rewrite: wrapEnvironments },
  abbreviations: { names: /^(abbr|(pymdownx\.)?extra)$/, triggers: ['*['], rewrite: takeAbbreviations },
  icons: {
    names: /^pymdownx\.emoji$/,
    triggers: spans.ICON_SETS.map((set) => `:${set}-`),
    rewrite: spans.rewriteIcons,
  },
  languages: { names: /^pymdownx\.inlinehilite$/, triggers: ['#!', ':::'], rewrite: spans.dropSpanLanguages },
  attributes: {
    names: /^(attr_list|(pymdownx\.)?extra)$/,
    triggers: ['`{', '*{', '_{'],
    rewrite: spans.rewriteAttributes,
  },
  carets: { names: /^pymdownx\.caret$/, triggers: ['^'], rewrite: spans.rewriteCarets },
  tildes: { names: /^pymdownx\.tilde$/, triggers: ['~'], rewrite: spans.rewriteTildes },
  references: { names: /^(autorefs|mkdocstrings)$/, triggers: [']['], rewrite: spans.dropCrossReferences },
};

/** `names` are those of a project's extensions and plugins. */
export function addedSyntaxOf(names: string[]): Required<Pick<Habits, 'addOns' | 'triggers'>> {
  const addOns = Object.keys(EXTENSIONS).filter((key) => names.some((name) => EXTENSIONS[key].names.test(name)));
  return { addOns, triggers: addOns.flatMap((key) => EXTENSIONS[key].triggers) };
}

/** Python-Markdown takes `##Title` for a heading, and one right under a tag. `#1` is rather an issue's number. */
export function hasTightHeading(source: Buffer): boolean {
  for (let at = source.indexOf(Byte.Hash); at >= 0; at = source.indexOf(Byte.Hash, at)) {
    const startsLine = at === 0 || source[at - 1] === Byte.Newline;
    const followsTag = source[source[at - 2] === Byte.Return ? at - 3 : at - 2] === Byte.Greater;
    while (source[at] === Byte.Hash) at++;
    if (startsLine && (followsTag || source[at] >= Byte.UpperA)) return true;
  }
  return false;
}

export function preparePythonMarkdown(source: SourceText, habits: Habits): void {
  expandIncludes(source, habits);
  if (source.isIncluded) return;
  for (const key of habits.addOns ?? []) {
    const { triggers, rewrite } = EXTENSIONS[key];
    if (triggers.some((trigger) => source.text.includes(trigger))) rewrite(source, habits);
  }
  source.replaceInProse(/^\[TOC\]$/gm, () => '');
  source.replaceInProse(/(?<=^|\n\n)#{1,6}(?=\p{L})/gu, ([signs]) => `${signs} `);
  source.replaceInProse(TAGS_BEFORE_HEADING, ([line]) => `${line}\n`);
  spans.rewriteKeys(source);
  source.markHighlights();
}
