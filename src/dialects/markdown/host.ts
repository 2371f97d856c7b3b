// What is cold in Markdown: its options, Unicode's tables, front matter and the user's callbacks.
import type { Doc } from '../../core/doc.ts';
import { MARKDOWN_EXTENSIONS } from '../../core/options/values.ts';
import type { DialectHost, Faults } from '../../core/scanner.ts';
import { pagePathOf } from '../names.ts';
import { lookUpEntity } from './entities.ts';
import type { MarkdownOptions } from './options.ts';
import { CharClass, Extension, Fault, Hold, Request, Setting } from './scanner/protocol.ts';

const HOLD_HINTS = {
  [Hold.Definition]:
    'text in square brackets, as in a[0], waits to the end for a link definition: define it first, escape it as a\\[0] or make it code',
  [Hold.TightList]: 'a list with no empty line in it waits for its end: put an empty line between two of its items',
};

const FAULTS: Faults = {
  [Fault.DroppedAttribute]: () => ['safe-html', 'an attribute was left out in safe mode'],
};

let widths: typeof import('get-east-asian-width');
let emoji: typeof import('./emoji-table.ts');
let frontMatter: typeof import('./front-matter.ts');

function settingsOf({ headingIds, alerts, rewriteLinks, highlight }: MarkdownOptions): number {
  return (
    (headingIds ? Setting.HeadingIds : 0) |
    (alerts ? Setting.Alerts : 0) |
    (rewriteLinks ? Setting.RewriteLinks : 0) |
    (highlight ? Setting.Highlight : 0)
  );
}

function extensionsOf({ extensions, smart, hardbreaks, safe, allowHtml, inline }: MarkdownOptions): number {
  let bits = (smart === true ? Extension.Smart : 0) | (hardbreaks === true ? Extension.Hardbreaks : 0);
  if (safe && allowHtml === 'github') bits |= Setting.AllowHtml;
  if (inline) bits |= Setting.Inline;
  if (extensions) for (const name of extensions) bits |= Extension.Table << MARKDOWN_EXTENSIONS.indexOf(name);
  return bits;
}

function classOf(codePoint: number): CharClass {
  const character = String.fromCodePoint(codePoint);
  if (/\p{P}/u.test(character)) return CharClass.Punctuation;
  if (/\p{S}/u.test(character)) return CharClass.Symbol;
  return /\p{Zs}/u.test(character) ? CharClass.Space : CharClass.Other;
}

/** As the amendment markdown-cjk-friendly defines it. */
function isCjk(codePoint: number): boolean {
  widths ??= require('get-east-asian-width');
  const character = String.fromCodePoint(codePoint);
  if (/\p{Emoji_Presentation}/u.test(character)) return false;
  const width = widths.eastAsianWidthType(codePoint);
  return ['wide', 'fullwidth', 'halfwidth'].includes(width) || /\p{sc=Hangul}/u.test(character);
}

function lookUpEmoji(name: string): string | undefined {
  emoji ??= require('./emoji-table.ts');
  const { nameToEmoji } = emoji;
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined;
}

/** JavaScript has no case folding, but this round trip puts the same characters together, such as ẞ, ß and ss. */
function foldCase(label: string): string {
  return label.replaceAll('\0', '\ufffd').toLowerCase().toUpperCase().toLowerCase();
}

function slugOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}-]/gu, '');
}

function highlight({ options }: Doc<MarkdownOptions>, code: string, language: string): string | undefined {
  const html = options.highlight?.(code, language) ?? undefined;
  if (html === undefined || typeof html === 'string') return html;
  throw new TypeError('highlight must return a string, undefined or null; it cannot be asynchronous');
}

function findBody(doc: Doc<MarkdownOptions>, src: Uint8Array, last: number): number {
  if (doc.options.frontMatter === false) return 0;
  frontMatter ??= require('./front-matter.ts');
  return frontMatter.readFrontMatter(doc, src, src.length, last === 1);
}

type MarkdownHost = Required<Omit<DialectHost, 'partsResized'>>;

/** For Markdown inside another dialect, which has no front matter and no extensions, and so loads none of their code. */
export function createHeldMarkdownHost(doc: Doc<MarkdownOptions>): MarkdownHost {
  return {
    start: () => settingsOf(doc.options),
    requests: {
      [Request.Entity]: lookUpEntity,
      [Request.ClassOf]: classOf,
      [Request.FoldCase]: foldCase,
      [Request.Slug]: slugOf,
      [Request.Highlight]: (code: string, language: string) => highlight(doc, code, language),
      [Request.PageExtension]: pagePathOf,
    },
    faults: FAULTS,
    holdHints: HOLD_HINTS,
  };
}

export function createMarkdownHost(doc: Doc<MarkdownOptions>): MarkdownHost {
  const host = createHeldMarkdownHost(doc);
  return {
    ...host,
    start: () => settingsOf(doc.options) | extensionsOf(doc.options),
    requests: {
      ...host.requests,
      [Request.FrontMatter]: (src: Uint8Array, last: number) => findBody(doc, src, last),
      [Request.Emoji]: lookUpEmoji,
      [Request.IsCjk]: (codePoint: number) => Number(isCjk(codePoint)),
    },
  };
}
