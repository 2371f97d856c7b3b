// Stands in for `entities/decode` in `millrace/light`: a browser has the table of entities already.

let hasWarned = false;

/** In an attribute, no entity that runs on into more letters is decoded, so `&notit;` stays, as Markdown has it. */
export function decodeHTMLAttribute(text: string): string {
  try {
    // A template's content is inert, and the text cannot leave its quotes.
    const template = document.createElement('template');
    template.innerHTML = `<a title="${text.replaceAll('"', '&quot;')}">`;
    return (template.content.firstChild as HTMLElement).title;
  } catch {
    // A worker has no document, and Trusted Types forbid innerHTML.
    if (!hasWarned) console.warn(`millrace/light cannot decode rare entities here, so ${text} stays; use millrace/gfm`);
    hasWarned = true;
    return text;
  }
}

export { decodeHTMLAttribute as decodeHTMLStrict };
