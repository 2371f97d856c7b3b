// `$set KEY = VALUE`
import type { Doc } from '../../core/doc.ts';
import { type Wrapper, wrapper } from '../../core/literal.ts';
import { didYouMean } from '../../core/nearest.ts';
import { warnRestricted } from '../../core/safe.ts';

const KEYS = ['@title', '@card_html_tag', '@repeat_cards'];
const TAG = /^(?:([a-z][a-z\d-]*)|<([a-z][a-z\d-]*)>)$/i;

/** Elements that only group what they hold. */
const HARMLESS_TAG = /^(div|section|article|aside|blockquote|figure|header|footer|main|nav|li|p|span)$/i;

/** The opening tag stops after its first class, as each card adds its own. */
function cardTags(tag: string): Wrapper {
  return wrapper(`<${tag} class="campfire-card`, `</${tag}>\n`);
}

const DEFAULT_TAGS = cardTags('div');

function badValue(doc: Doc, at: number, key: string, value: string, hint: string): Error {
  return doc.error('campfire-bad-setting', at, `"${value}" is not a value for ${key}`, hint);
}

function readTag(doc: Doc, at: number, value: string): Wrapper {
  const match = TAG.exec(value);
  if (match === null) throw badValue(doc, at, '@card_html_tag', value, 'give the name of an element, such as section');
  const tag = match[1] ?? match[2];
  if (!doc.safe || HARMLESS_TAG.test(tag)) return cardTags(tag);
  warnRestricted(doc, at, `the card tag <${tag}>`);
  return DEFAULT_TAGS;
}

export class Settings {
  title: string | undefined = undefined;
  tags: Wrapper = DEFAULT_TAGS;
  repeatsCards = true;

  /** `at` is the place of the command. */
  set(doc: Doc, at: number, key: string, value: string): void {
    if (key === '@title') {
      this.title = value;
    } else if (key === '@card_html_tag') {
      this.tags = readTag(doc, at, value);
    } else if (key === '@repeat_cards') {
      if (value !== 'true' && value !== 'false') throw badValue(doc, at, key, value, 'write true or false');
      this.repeatsCards = value === 'true';
    } else if (key.startsWith('@')) {
      const hint = didYouMean(key, KEYS) ?? `the settings are ${KEYS.join(', ')}`;
      throw doc.error('campfire-bad-setting', at, `there is no setting ${key}`, hint);
    }
  }
}
