// What CMF's scanner needs of the host: its options, the words of its faults, and `meta`.
import type { Doc } from '../../core/doc.ts';
import { didYouMean } from '../../core/nearest.ts';
import type { DialectHost, Faults, Wording } from '../../core/scanner.ts';
import type { CmfToolOptions, CmfValues } from './options.ts';
import { Fault, Request, Setting } from './scanner/protocol.ts';
import { KEYS, requireTitle } from './values.ts';

const ROW_HINT = 'a row is one or more lines like |a|b|, with no space after the last |, and then a line of dashes';

function unknownDirective(name: string): Wording {
  const names = [...KEYS, 'raw-text'].map((key) => `DOC-${key.toUpperCase()}`);
  let hint = didYouMean(name, names) ?? 'to begin a paragraph with DOC, indent it by four spaces';
  if (names.includes(name)) hint = 'put a space and a value after it';
  else if (names.includes(name.split(/\s/, 1)[0])) hint = 'a tab or a special space follows it; type a plain space';
  return ['cmf-unknown-directive', `"${name}" is not a directive followed by a space`, hint];
}

function badRule(endsRow: number, endsInBlanks: number): Wording {
  let hint = endsRow ? ROW_HINT : 'to begin a paragraph with dashes, indent it by four spaces';
  if (endsInBlanks) hint = 'remove the spaces at the end of this line';
  return ['cmf-table-rule', 'a table rule must be dashes and then a line break', hint];
}

const FAULTS: Faults = {
  [Fault.UnknownDirective]: unknownDirective,
  [Fault.RawText]: () => ['cmf-raw-text', 'DOC-RAW-TEXT takes 0 or 1'],
  [Fault.HeadingLevel]: () => [
    'cmf-heading-level',
    'a heading has at most six =',
    'to write them as text, put \\ first',
  ],
  [Fault.FootnoteName]: () => ['cmf-footnote-name', "this footnote's name has no closing ]"],
  [Fault.TableRule]: badRule,
  [Fault.TableRow]: (hasLine: number) => {
    const expected = hasLine ? 'another line of the row, or a rule' : 'a row or an empty line after the rule';
    return ['cmf-table-row', `expected ${expected}`, ROW_HINT];
  },
  [Fault.TableCell]: () => ['cmf-table-cell', 'a table cell has no closing |', ROW_HINT],
};

export function createCmfHost(doc: Doc<CmfToolOptions>): DialectHost {
  let values: CmfValues = {};
  return {
    start() {
      const { docdata, dump } = doc.options;
      values = { ...docdata?.values };
      doc.meta = values;
      return (docdata?.raw ? Setting.Raw : 0) | (dump ? Setting.Dump : 0) | (docdata || dump ? Setting.ReportsEnd : 0);
    },
    faults: FAULTS,
    requests: {
      [Request.SetValue]: (index: number, html: string) => {
        values[KEYS[index]] = html;
      },
      [Request.Finish]: (isRaw: number) => {
        const { docdata, dump } = doc.options;
        if (docdata !== undefined) Object.assign(docdata, { values, raw: isRaw === 1 });
        if (dump) requireTitle(doc, values);
      },
    },
  };
}
