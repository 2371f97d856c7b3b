// What is cold in mmu: its options, the words of its diagnostics, and the tables that a site gives the scanner.
import type { Doc } from '../../core/doc.ts';
import { howToRaise } from '../../core/limits.ts';
import type { DialectHost, Faults, Wording } from '../../core/scanner.ts';
import { setOption } from './meta.ts';
import type { MmuToolOptions } from './options.ts';
import type { Replacements } from './plain.ts';
import { Fault, Request, Setting } from './scanner/protocol.ts';
import { tagAnswers } from './tag-answers.ts';

const LARGEST_INTEGER = 2 ** 31 - 1;

function unclosed(closer: string): Wording {
  const message = 'this block is never closed, so it runs to the end of the document';
  return ['mmu-unclosed-block', message, `end it with ${closer}`];
}

export function faultsOf(doc: Doc): Faults {
  return {
    [Fault.BlogDate]: () => [
      'mmu-blog-date',
      'this is not a date of the form YYYY-MM-DD or YYYY-MM-DD-N',
      'write it as 2031-02-03, or as 2031-02-03-1 to order the entries of one day',
    ],
    [Fault.UnclosedVerbatim]: (dashes: number) => unclosed(`a line of exactly ${dashes} dashes`),
    [Fault.UnclosedRaw]: (closer: string) => unclosed(closer === '' ? '-->' : `</${closer}`),
    [Fault.TooManyHeadings]: () => [
      'limit-held-bytes',
      `the headings for this table of contents pass the heldBytes limit of ${doc.limits.heldBytes}`,
      howToRaise('heldBytes'),
    ],
  };
}

export function createMmuHost(doc: Doc<MmuToolOptions>): DialectHost & Required<Pick<DialectHost, 'start'>> {
  // The scanner keeps its copies of these from one document to the next.
  let replacements: Replacements | undefined;
  let plainPages: Uint8Array | undefined;
  let heldLimit = 0;
  return {
    start() {
      const { mmuSite, mmuReplacements } = doc.options;
      const settings =
        (mmuSite === undefined ? 0 : Setting.InSite) |
        (mmuSite?.quotedFrom === undefined ? 0 : Setting.Quoted) |
        (replacements === mmuReplacements ? 0 : Setting.NewReplacements) |
        (plainPages === mmuSite?.plainPages ? 0 : Setting.NewPlainPages) |
        (heldLimit === doc.limits.heldBytes ? 0 : Setting.NewHeldLimit);
      replacements = mmuReplacements;
      plainPages = mmuSite?.plainPages;
      heldLimit = doc.limits.heldBytes;
      return settings;
    },
    faults: faultsOf(doc),
    requests: {
      ...tagAnswers(doc),
      [Request.SetOption]: (option: number, value: string) => setOption(doc.meta, option, value),
      [Request.HeldLimit]: () => Math.min(Math.floor(heldLimit), LARGEST_INTEGER),
      [Request.Replacement]: (index: number) => replacements?.entries[index],
      [Request.PlainPages]: () => plainPages,
    },
  };
}
