// Makes HTML of the titles, names and paths that the host holds as strings, by the scanner's rule for a tag's values:
// entities stay, and everything else is text.

const ENTITY = '&(?:#[xX][\\da-fA-F]+|#\\d+|[a-zA-Z][a-zA-Z\\d]*);';
const IN_TEXT = new RegExp(`${ENTITY}|[&<>"]`, 'g');
const IN_URL = new RegExp(`${ENTITY}|[&<>" \\t\\n]`, 'g');
const URL_NEEDS_ESCAPE = /[&<>" \t\n]/;

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  ' ': '%20',
  '\t': '%20',
  '\n': '%20',
};

function escapeFound(found: string): string {
  return found.length === 1 ? ESCAPES[found] : found;
}

/** Characters that a site shows as HTML of its own choosing. */
export class Replacements {
  /** Each is a character followed by its HTML. */
  readonly entries: string[];
  private readonly pattern: RegExp;
  private readonly replace: (found: string) => string;

  constructor(htmlByCharacter: ReadonlyMap<string, string>) {
    this.entries = Array.from(htmlByCharacter, ([character, html]) => character + html);
    const characters = this.entries.map((entry) => `\\u{${entry.codePointAt(0)?.toString(16)}}`);
    this.pattern = new RegExp(`${ENTITY}|[&<>"${characters.join('')}]`, 'gu');
    this.replace = (found) => htmlByCharacter.get(found) ?? escapeFound(found);
  }

  escape(text: string): string {
    return text.search(this.pattern) < 0 ? text : text.replace(this.pattern, this.replace);
  }
}

/** A title or a name as HTML. Backslashes stay. */
export function escapePlain(text: string, replacements?: Replacements): string {
  return replacements === undefined ? text.replace(IN_TEXT, escapeFound) : replacements.escape(text);
}

export function escapeUrl(url: string): string {
  return URL_NEEDS_ESCAPE.test(url) ? url.replace(IN_URL, escapeFound) : url;
}
