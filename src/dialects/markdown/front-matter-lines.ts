// Judges, a line at a time and with no parser, whether the block after an opening fence is data or Markdown. The
// answer must not depend on whether anybody wants the values, as it decides what is in the page.

export interface Block {
  /** Whether there has been an entry such as `title: Weirs`, which is how front matter begins. */
  beganAsData: boolean;
  /** Takes the next line that is not the closing fence. Returns false if it is prose. */
  accepts(line: string): boolean;
  /** Whether a fence on the next line would be part of a value. */
  readonly isInText: boolean;
  /** Called at the closing fence. */
  verdict(): Verdict;
}

export interface Verdict {
  isData: boolean;
  /** Why it could as well be the other, and the line that shows it, counted from 0 within the block. */
  doubt?: { line: number; reason: string; hint: string };
}

export const OR_A_RULE = 'if the first line is meant as a rule, write it as "***"';

/** `key:`, but for what only starts a line of Markdown. */
const KEY = /^(?![#\->*+`|[!<:]|\d+[.)] )(.*?):(?:[ \t]|$)/;
/** `<<: *a`, `? key`, `: value`, `:symbol: a`, `!!str key: a`, `*alias : a`, or a bracket that closes a value. */
const RARE_ENTRY = /^(?:<<:|[?:](?: |$)|[-+:]\w[^\s:]*:(?: |$)|!!?\w+ \S+:|\*\w+ :|[\]}][\]}, ]*(?:#|$))/;
/** `title:Weirs` or `title = "Weirs"` */
const MISWRITTEN_ENTRY = /^[a-z][\w-]*(?::[^ \t/]|\uff1a| *= *\S)/;
const ITEM = /^-(?:[ \t]|$)/;
const JSON_START = /^\{\s*(?:"|$)/;
/** A value that a list may follow: nothing but an anchor, a tag or a comment. */
const NO_VALUE = /^(?:[&!]\S*(?:\s+|$)){0,2}(?:#|$)/;
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}', '"': '"', "'": "'" };
/** Not a setting that was commented out, as in `# draft: true`. */
const HEADING = /^#{1,6} (?! *[a-z][\w.-]*(?::| *=)| *- )/;
const USUAL_KEY = /^(?:title|date|tags|description|layout|slug|category|categories)$/i;
const MANY_WORDS = /^[^"'{\s]\S* +\S+ +\S+ +\S/;

/** Keys in lower case are settings. `Note:` may as well begin a sentence. */
function isSetting(key: string): boolean {
  return key.charAt(0) === key.charAt(0).toLowerCase() || USUAL_KEY.test(key);
}

export class YamlBlock implements Block {
  beganAsData = false;
  readonly isInText = false;
  private count = 0;
  /** That of the first key. Lines that are further in belong to a value. */
  private indent = Number.POSITIVE_INFINITY;
  private startsWithKey = false;
  private hasKey = false;
  private hasSetting = false;
  private hasGap = false;
  private takesItems = false;
  /** What would close the quote or bracket that the last key left open. */
  private closer: string | undefined = undefined;
  private previous: 'blank' | 'heading' | 'lone heading' | 'other' = 'other';
  // The first line of each kind that could be Markdown, or -1.
  private comment = -1;
  private heading = -1;
  private sentence = -1;
  private longKey = -1;
  private miswritten = -1;
  private firstKey = -1;
  private hasSettingAfterHeading = false;

  accepts(line: string): boolean {
    const number = this.count++;
    const text = line.trim();
    const { previous } = this;
    this.previous = 'other';
    if (text === '') {
      if (previous === 'heading' || previous === 'lone heading') this.noteHeading(number - 1);
      this.previous = 'blank';
      this.hasGap = true;
      this.closer = undefined;
      return true;
    }
    if (text[0] === '#') {
      if (!HEADING.test(line)) return true;
      this.previous = previous === 'blank' ? 'lone heading' : 'heading';
      if (this.comment < 0) this.comment = number;
      return true;
    }
    const wasOpen = this.closer !== undefined;
    if (this.closer !== undefined && text.includes(this.closer)) this.closer = undefined;
    const indent = line.indexOf(text[0]);
    if (indent > this.indent) return true;
    const entry = !this.hasKey && JSON_START.test(text) ? ['', ''] : KEY.exec(text);
    if (entry !== null) {
      this.indent = indent;
      this.noteKey(number, entry[1], text.slice(entry[0].length).trimStart());
      return true;
    }
    if (wasOpen) return true;
    if (ITEM.test(text)) return this.takesItems;
    if (this.hasKey && RARE_ENTRY.test(text)) {
      this.takesItems = true;
      return true;
    }
    if (!MISWRITTEN_ENTRY.test(text)) return false;
    if (this.miswritten < 0) this.miswritten = number;
    return true;
  }

  verdict(): Verdict {
    if (this.previous === 'lone heading') this.noteHeading(this.count - 1);
    const isData = this.startsWithKey || this.hasSetting;
    if (!this.hasKey && this.miswritten >= 0) {
      const hint = 'write each entry as "key: value", with a plain space, or put TOML between lines of "+++"';
      return { isData, doubt: { line: this.miswritten, reason: 'this line is almost an entry', hint } };
    }
    // Comments above settings are usual, but a rule has an empty line before it and a closing fence seldom does.
    const isComment = this.hasSettingAfterHeading && this.previous !== 'blank';
    const heading = !isData ? this.comment : isComment ? -1 : this.heading;
    if (heading >= 0) {
      const hint = isData
        ? 'close the front matter with "---" above a heading; write a comment with no space after its "#"'
        : `give front matter a key such as "title:"; ${OR_A_RULE}`;
      return { isData, doubt: { line: heading, reason: 'this line may be a heading or a comment', hint } };
    }
    const sentence = this.hasSetting ? this.longKey : this.hasGap ? this.firstKey : this.sentence;
    if (sentence < 0) return { isData: true };
    const hint = `put quotes round a key; close front matter with "---" above the text; ${OR_A_RULE}`;
    return { isData, doubt: { line: sentence, reason: 'this line may be a sentence or an entry', hint } };
  }

  private noteHeading(number: number): void {
    if (this.heading < 0 || this.hasSettingAfterHeading) this.heading = number;
    this.hasSettingAfterHeading = false;
  }

  private noteKey(number: number, key: string, value: string): void {
    const isLong = MANY_WORDS.test(key);
    if (!this.hasKey) this.firstKey = number;
    this.hasKey = true;
    this.startsWithKey ||= number === 0;
    if (!isLong && isSetting(key)) this.hasSetting = this.hasSettingAfterHeading = true;
    else if (this.sentence < 0 && (isLong || /[.!?]$/.test(value))) this.sentence = number;
    if (isLong && this.longKey < 0 && (this.hasGap || /[.!?]$/.test(value))) this.longKey = number;
    this.beganAsData = this.startsWithKey || this.hasSetting;
    this.takesItems = NO_VALUE.test(value);
    const closer = CLOSERS[value.charAt(0)];
    this.closer = closer !== undefined && !value.includes(closer, 1) ? closer : undefined;
  }
}

/** `key = `, `a.b = `, `[table]`, or YAML's `key: `, for which the parser has a hint. */
const TOML_ENTRY = /^(?:[\w"'-][^=]*=|[a-z][\w-]*:(?: |$)|\[\[?[^[\]]+\]\]?\s*(?:#|$))/;
/** A line of an array that is spread over several. */
const TOML_ITEM = /^(?:["'[\]{},]|[-+]?\d|(?:true|false|[-+]?inf|[-+]?nan)\b)/;
/** What hides a triple quote, or is one. */
const TOML_QUOTING = /"""|'''|#.*|"(?:[^"\\]|\\.)*"?|'[^']*'?/g;

export class TomlBlock implements Block {
  beganAsData = false;
  /** The triple quote that is open. */
  private quote: string | undefined = undefined;

  get isInText(): boolean {
    return this.quote !== undefined;
  }

  accepts(line: string): boolean {
    const text = line.trim();
    if (this.quote === undefined && text !== '' && text[0] !== '#') {
      if (TOML_ENTRY.test(text)) this.beganAsData = true;
      else if (!this.beganAsData || !TOML_ITEM.test(text)) return false;
    }
    if (text.includes('"""') || text.includes("'''")) this.followQuotes(text);
    return true;
  }

  verdict(): Verdict {
    return { isData: true };
  }

  private followQuotes(text: string): void {
    for (let at = 0; at < text.length; ) {
      if (this.quote === undefined) {
        TOML_QUOTING.lastIndex = at;
        const token = TOML_QUOTING.exec(text)?.[0];
        if (token === undefined) return;
        if (token === '"""' || token === "'''") this.quote = token;
        at = TOML_QUOTING.lastIndex;
      } else if (text.startsWith(this.quote, at)) {
        while (text[at] === this.quote[0]) at++;
        this.quote = undefined;
      } else {
        at += text[at] === '\\' && this.quote === '"""' ? 2 : 1;
      }
    }
  }
}
