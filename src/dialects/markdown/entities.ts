// The text of HTML's named entities.

/** These spare most documents the time that loading the whole table takes. */
const COMMON: Readonly<Record<string, string>> = {
  ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0', copy: '©', reg: '®', trade: '™', deg: '°' },
  ...{ ndash: '–', mdash: '—', hellip: '…', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»' },
  ...{ larr: '←', rarr: '→', times: '×', middot: '·', bull: '•', vert: '|' },
};

export function lookUpEntity(name: string): string | undefined {
  if (Object.hasOwn(COMMON, name)) return COMMON[name];
  const { decodeHTMLStrict }: typeof import('entities/decode') = require('entities/decode');
  const reference = `&${name};`;
  const text = decodeHTMLStrict(reference);
  return text === reference ? undefined : text;
}
