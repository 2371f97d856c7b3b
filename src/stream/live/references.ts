// Links and footnotes in a draft of Markdown, whose definitions are in source that the draft lacks, or have not come.

const DEFINITION = /^ {0,3}\[([^^[\]\n][^[\]\n]*)\]:[ \t]*\n?[ \t]*\S+(?:[ \t]+["'(].*)?[ \t]*$/gm;
const LABEL = /\[([^[\]\n]+)\](?![(:])/g;
/** `[words][label]`, but not `a[i][j]` or `[1][2]`. */
const FULL_REFERENCE = /(?<![\w\]])\[([^[\]\n]*[^\d\s[\],][^[\]\n]*)\]\[([^[\]\n]*)\]/g;
const NOTE_NAME = /\[\^([^\s[\]<>&"]+)\](?:(?<=^ {0,3}\[\^[^\s[\]]+\])(:))?/gm;
const NOTE = /^ {0,3}\[\^[^\s\]]+\]:.*(?:\n+ {4}.*|\n[^\s[#].*)*/gm;
/** Stands in for a URL that has not come, and surrounds a note's name. Scanners copy them. */
const NO_URL = 'data:image/png;,';
const NAME_EDGE = '\x02';
const NAME_OR_NOT_PROSE = /<code[\s\S]*?<\/code>|<[^<>]*>|\cB([^\cB<]*?)(:?)\cB/g;

const keyOf = (label: string): string => label.trim().toLowerCase();

export class References {
  private readonly definitions = new Map<string, string>();
  private readonly hasNotes: boolean;

  constructor(hasNotes: boolean) {
    this.hasNotes = hasNotes;
  }

  remember(source: string): void {
    for (const [line, label] of source.matchAll(DEFINITION))
      if (!this.definitions.has(keyOf(label))) this.definitions.set(keyOf(label), line);
  }

  /** The notes that the source defines. */
  notesIn(source: string): string {
    return this.hasNotes && source.includes('[^') ? (source.match(NOTE)?.join('\n\n') ?? '') : '';
  }

  /** Compiles the source with the definitions that it needs. Notes are shown by name, as their numbers are not known. */
  compile(source: string, compile: (source: string) => string | undefined): string | undefined {
    let known = '';
    let awaited = '';
    if (this.definitions.size > 0) {
      for (const [, label] of source.matchAll(LABEL)) {
        const line = this.definitions.get(keyOf(label));
        if (line !== undefined) known += `${line}\n\n`;
      }
    }
    if (source.includes('][')) {
      for (const [, words, label] of source.matchAll(FULL_REFERENCE)) {
        const name = (label || words).trim();
        if (/^[^^\\][^\\]{0,200}$/.test(name) && !source.includes(`[${name}]:`)) awaited += `[${name}]: ${NO_URL}\n\n`;
      }
    }
    const hasNames = this.hasNotes && source.includes('[^');
    const body = hasNames ? source.replace(NOTE_NAME, `${NAME_EDGE}$1$2${NAME_EDGE}`) : source;
    let html = compile(known + awaited + body);
    if (awaited !== '') html = html?.replace(/<img src="data:image\/png;,"[^>]*>| href="(?:data:image\/png;,)?"/g, '');
    if (!hasNames) return html;
    return html?.replace(NAME_OR_NOT_PROSE, (all, name?: string) =>
      name === undefined ? all.replace(/\cB(.*?)(:?)\cB/g, '[^$1]$2') : `<sup class="footnote-ref">${name}</sup>`,
    );
  }
}
