// Rhino's fixed markup.
import { Literal, type Wrapper, wrapper } from '../../../engine/literal.ts';

export const MATH: Wrapper = wrapper('\\(', '\\)');
export const DISPLAY_MATH: Wrapper = wrapper('$$', '$$');
export const QUOTE_CLOSE: Literal = new Literal('\n</blockquote>');
export const DIV_CLOSE: Literal = new Literal('</div>');

export const BULLETS: Wrapper = wrapper('<ul>\n', '</ul>');
export const NUMBERS: Wrapper = wrapper('<ol>\n', '</ol>');
export const ITEM: Wrapper = wrapper('<li>', '</li>\n');

export const TABLE: Wrapper = wrapper('<table>\n<thead>\n', '</tbody>\n</table>');
export const HEAD: Wrapper = wrapper('<tr>\n<th>', '</th>\n</tr>\n</thead>\n<tbody>\n');
export const HEAD_NEXT: Literal = new Literal('</th>\n<th>');
export const ROW: Wrapper = wrapper('<tr>\n<td>', '</td>\n</tr>\n');
export const ROW_NEXT: Literal = new Literal('</td>\n<td>');
