// An attribute's value, and a URL, as a browser reads them.
import { decodeUtf8 } from '../utf8.ts';

/** Browsers refuse a longer URL, and a value of any length must not make a string that is too long. */
const LONGEST_VALUE = 2 << 20;

const AMPERSAND_ONLY = /^[^&]*(&amp;[^&]*){0,100}$/;

let table: typeof import('entities/decode');

/** With its entities. */
export function writtenValue(html: Uint8Array, from: number, to: number): string {
  return decodeUtf8(html, from, Math.min(to, from + LONGEST_VALUE));
}

export function attributeValue(html: Uint8Array, from: number, to: number): string {
  return decodeEntities(writtenValue(html, from, to));
}

export function decodeEntities(value: string): string {
  if (!value.includes('&')) return value;
  if (AMPERSAND_ONLY.test(value)) return value.replaceAll('&amp;', '&');
  table ??= require('entities/decode');
  return table.decodeHTMLAttribute(value);
}

export function decodePercents(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    decodeUtf8(Uint8Array.from(run.slice(1).split('%'), (digits) => Number.parseInt(digits, 16))),
  );
}
