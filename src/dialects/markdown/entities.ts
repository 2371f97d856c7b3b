// The text of HTML's named entities.

/** These spare most documents the time that loading the whole table takes. */
const COMMON: Readonly<Record<string, string>> = {
  ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0', copy: '©', reg: '®', trade: '™', deg: '°' },
  ...{ ndash: '–', mdash: '—', hellip: '…', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»' },
  ...{ larr: '←', rarr: '→', times: '×', middot: '·', bull: '•', vert: '|' },
};

let table: typeof import('entities/decode');

export function lookUpEntity(name: string): string | undefined {
  if (Object.hasOwn(COMMON, name)) return COMMON[name];
  table ??= require('entities/decode');
  const reference = `&${name};`;
  const text = table.decodeHTMLStrict(reference);
  return text === reference ? undefined : text;
}
