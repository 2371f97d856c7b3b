// Keeps strings from becoming markup.

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Makes a string safe as text and between quotes of either kind. For cold paths. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character]);
}

/** Keeps a stylesheet from ending its `<style>` element. To CSS, `\/` is still a slash. */
export function confineCss(css: string): string {
  return css.replace(/<\/(?=style)/gi, '<\\/');
}
