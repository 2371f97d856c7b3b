// `$set KEY = VALUE`
import type { Doc } from '../../core/doc.ts';
import { didYouMean } from '../../core/nearest.ts';
import { warnRestricted } from '../../core/safe.ts';

const KEYS = ['@title', '@card_html_tag', '@repeat_cards'];
const TAG = /^(?:([a-z][a-z\d-]*)|<([a-z][a-z\d-]*)>)$/i;

/** Elements that only group what they hold. */
const HARMLESS_TAG = /^(div|section|article|aside|blockquote|figure|header|footer|main|nav|li|p|span)$/i;

const DEFAULT_TAG = 'div';

function badValue(doc: Doc, at: number, key: string, value: string, hint: string): Error {
  return doc.error('campfire-bad-setting', at, `"${value}" is not a value for ${key}`, hint);
}

function readTag(doc: Doc, at: number, value: string): string {
  const match = TAG.exec(value);
  if (match === null) throw badValue(doc, at, '@card_html_tag', value, 'give the name of an element, such as section');
  const tag = match[1] ?? match[2];
  if (!doc.safe || HARMLESS_TAG.test(tag)) return tag;
  warnRestricted(doc, at, `the card tag <${tag}>`);
  return DEFAULT_TAG;
}

export class Settings {
  title: string | undefined = undefined;
  tag: string = DEFAULT_TAG;
  repeatsCards = true;

  /** `at` is the place of the command. */
  set(doc: Doc, at: number, key: string, value: string): void {
    if (key === '@title') {
      this.title = value;
    } else if (key === '@card_html_tag') {
      this.tag = readTag(doc, at, value);
    } else if (key === '@repeat_cards') {
      if (value !== 'true' && value !== 'false') throw badValue(doc, at, key, value, 'write true or false');
      this.repeatsCards = value === 'true';
    } else if (key.startsWith('@')) {
      const hint = didYouMean(key, KEYS) ?? `the settings are ${KEYS.join(', ')}`;
      throw doc.error('campfire-bad-setting', at, `there is no setting ${key}`, hint);
    }
  }
}
