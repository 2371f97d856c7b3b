// The escapes of HTML, as lists for TextRules.
import { TextRules } from './text-rules.ts';

/** Enough for text between tags. */
export const TEXT_ESCAPES: string[] = ['&', '&amp;', '<', '&lt;', '>', '&gt;'];

/** Enough for a value between double quotes too. */
export const ATTRIBUTE_ESCAPES: string[] = TEXT_ESCAPES.concat(['"', '&quot;']);

export const ESCAPE_TEXT: TextRules = new TextRules('', TEXT_ESCAPES);
export const ESCAPE_ATTRIBUTE: TextRules = new TextRules('', ATTRIBUTE_ESCAPES);
