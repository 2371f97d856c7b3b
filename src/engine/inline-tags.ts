// The inline tags that several dialects write.
import { Literal, type Wrapper, wrapper } from './literal.ts';

export const BOLD: Wrapper = wrapper('<b>', '</b>');
export const ITALIC: Wrapper = wrapper('<i>', '</i>');
export const UNDERLINE: Wrapper = wrapper('<u>', '</u>');
export const STRONG: Wrapper = wrapper('<strong>', '</strong>');
export const CODE: Wrapper = wrapper('<code>', '</code>');

/** `open` stops where the URL goes. LINK_LABEL stands between that and the label. */
export const LINK: Wrapper = wrapper('<a href="', '</a>');
export const LINK_LABEL: Literal = new Literal('">');
