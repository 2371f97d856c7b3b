import { ATTRIBUTE_ESCAPES } from '../../../core/escape.ts';
import { TextRules } from '../../../core/text-rules.ts';

/** What a scanning function returns, in place of a position, when its construct is not there. */
export const NO_MATCH = -1;

/** ASCII's control characters but NUL, which stands for the replacement character. */
export const CONTROLS: string = String.fromCharCode(...Array(0x20).keys(), 0x7f).slice(1);

const NUL_ESCAPE = { '\0': '\ufffd' };

/** Markdown escapes text and attributes alike, and lets no NUL through. */
export const ESCAPES: Readonly<Record<string, string>> = { ...ATTRIBUTE_ESCAPES, ...NUL_ESCAPE };

export const PLAIN_TEXT: TextRules = new TextRules('', ESCAPES);
export const RAW_HTML: TextRules = new TextRules('', NUL_ESCAPE);

/** Text that stays on one line: that of a code span or an image's description. */
export const ONE_LINE_TEXT: TextRules = new TextRules('', { ...ESCAPES, '\n': ' ' });
