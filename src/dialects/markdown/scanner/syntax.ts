// How Markdown escapes text, and other constants that its constructs share.
import { ATTRIBUTE_ESCAPES } from '../../../engine/escape.ts';
import { TextRules } from '../../../engine/text-rules.ts';

/** What a scanning function returns, in place of a position, when its construct is not there. */
export const NO_MATCH = -1;

/** ASCII's control characters but NUL, which stands for the replacement character. */
export const CONTROLS =
  '\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f\x7f';

export const NUL_ESCAPE: string[] = ['\0', '\ufffd'];

/** Markdown escapes text and attributes alike, and lets no NUL through. */
export const ESCAPES: string[] = ATTRIBUTE_ESCAPES.concat(NUL_ESCAPE);

/** For text that stays on one line: that of a code span or an image's description. */
export const ONE_LINE_ESCAPES: string[] = ESCAPES.concat(['\n', ' ']);

export const PLAIN_TEXT: TextRules = new TextRules('', ESCAPES);
export const RAW_HTML: TextRules = new TextRules('', NUL_ESCAPE);
export const ONE_LINE_TEXT: TextRules = new TextRules('', ONE_LINE_ESCAPES);
