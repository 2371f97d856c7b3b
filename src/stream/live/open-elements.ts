// Follows which elements are open in HTML that arrives in parts, and repairs what raw HTML left unbalanced.

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** A comment or an element of raw text, whole; or a tag; or the start of any of those, whose end has not come. */
const MARKUP =
  /<(?:!--(?:-?>|[\s\S]*?-->)|(script|style|textarea|title)(?=[\s/>])[\s\S]*?<\/\1\s*>|(?!!--|(?:script|style|textarea|title)[\s/>])(?:(\/?)([a-z][^\s/<>]*)(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^=>])*|[!?][^>]*)>|([a-z!?]|\/[a-z]|\/?\s*$))/iy;
/** Most tags are like these, which are read with less work. */
const PLAIN_TAG = /<(?:p|li|[uo]l|t[dhr]|code|pre|em|strong|h\d)>/y;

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
    for (let at = html.indexOf('<'), end = 0; at >= 0; at = html.indexOf('<', end)) {
      const inner = names.length > 0 ? names[names.length - 1] : '';
      end = at + inner.length + 3;
      if (html[at + 1] === '/' && html[end - 1] === '>' && html.startsWith(inner, at + 2) && names.pop()) continue;
      PLAIN_TAG.lastIndex = MARKUP.lastIndex = at;
      if (PLAIN_TAG.test(html)) {
        end = PLAIN_TAG.lastIndex;
        names.push(html.slice(at + 1, end - 1));
        continue;
      }
      const match = MARKUP.exec(html);
      end = at + (match?.[0].length ?? 1);
      if (match === null) continue;
      if (match[4] !== undefined) {
        this.unfinished = html.slice(match.index);
        return repaired + html.slice(copied, match.index);
      }
      if (match[3] === undefined) continue;
      const name = match[3].toLowerCase();
      if (match[2] === '') {
        const isEmpty = match[0].endsWith('/>') && (name === 'svg' || names.includes('svg') || names.includes('math'));
        if (!isEmpty && !VOID.test(name)) names.push(name);
      } else {
        const depth = names.lastIndexOf(name);
        repaired += html.slice(copied, match.index);
        if (depth >= 0) repaired += new OpenElements(names.splice(depth)).closingTags;
        copied = end;
      }
    }
    return repaired + html.slice(copied);
  }
}
