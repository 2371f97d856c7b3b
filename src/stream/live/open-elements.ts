// Follows which elements are open in HTML that arrives in parts, and repairs what raw HTML left unbalanced.

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** A comment or an element of raw text, whole; or a tag; or the start of any of those, whose end has not come. */
const MARKUP =
  /<(?:!--(?:-?>|[\s\S]*?-->)|(script|style|textarea|title)(?=[\s/>])[\s\S]*?<\/\1\s*>|(?!!--|(?:script|style|textarea|title)[\s/>])(?:(\/?)([a-z][^\s/<>]*)(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^=>])*|[!?][^>]*)>|([a-z!?]|\/[a-z]|\/?$))/gi;

export class OpenElements {
  readonly names: string[];
  /** The last part's end, from the start of a tag, comment or script that goes on. */
  unfinished = '';

  constructor(names: string[] = []) {
    this.names = names;
  }

  get areClosed(): boolean {
    return this.names.length === 0 && this.unfinished === '';
  }

  get closingTags(): string {
    return this.names.reduce((tags, name) => `</${name}>${tags}`, '');
  }

  /** Returns the part with its missing closing tags, and without stray ones or an unfinished end. */
  read(part: string): string {
    const { names } = this;
    const html = this.unfinished + part;
    this.unfinished = '';
    let repaired = '';
    let copied = 0;
    MARKUP.lastIndex = 0;
    for (let match = MARKUP.exec(html); match !== null; match = MARKUP.exec(html)) {
      if (match[4] !== undefined) {
        this.unfinished = html.slice(match.index);
        return repaired + html.slice(copied, match.index);
      }
      if (match[3] === undefined) continue;
      const name = match[3].toLowerCase();
      if (match[2] === '') {
        const isEmpty = match[0].endsWith('/>') && (name === 'svg' || names.includes('svg') || names.includes('math'));
        if (!isEmpty && !VOID.test(name)) names.push(name);
      } else if (names[names.length - 1] === name) {
        names.pop();
      } else {
        const depth = names.lastIndexOf(name);
        repaired += html.slice(copied, match.index);
        if (depth >= 0) repaired += new OpenElements(names.splice(depth)).closingTags;
        copied = MARKUP.lastIndex;
      }
    }
    return repaired + html.slice(copied);
  }
}
