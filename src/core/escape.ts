import { TextRules } from './text-rules.ts';

/** Enough for text between tags. */
export const TEXT_ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Enough for a value between double quotes too. */
export const ATTRIBUTE_ESCAPES: Readonly<Record<string, string>> = { ...TEXT_ESCAPES, '"': '&quot;' };

export const ESCAPE_TEXT: TextRules = new TextRules('', TEXT_ESCAPES);
export const ESCAPE_ATTRIBUTE: TextRules = new TextRules('', ATTRIBUTE_ESCAPES);

/** Makes a string safe as text and between quotes of either kind. For cold paths. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ATTRIBUTE_ESCAPES[character] ?? '&#39;');
}

/** Keeps a stylesheet from ending its `<style>` element. To CSS, `\/` is still a slash. */
export function confineCss(css: string): string {
  return css.replace(/<\/(?=style)/gi, '<\\/');
}
