// What pages hold that only their own tool can run. Each page counts its own, and the site gets one warning a kind.
import { createDiagnostic, type Diagnostic, type Place } from '../../../core/diagnostic.ts';
import { FILLER } from './prose.ts';

const AS_WRITTEN = 'they are shown as they are written';

/** A kind without a pattern is counted by the convention that drops it. */
const KINDS = {
  /** Hugo's `{{< name >}}` and `{{% name %}}`, and Zola's `{{ name() }}`. */
  shortcodes: { what: 'shortcodes', result: AS_WRITTEN, pattern: /\{\{(?:[<%](?!\s*\/)|\s*\w+\()/g },
  templates: {
    what: 'Jinja and Liquid tags',
    result: AS_WRITTEN,
    pattern: /(?<!\{)\{%[-\s]*[a-z]|(?<!\$)\{\{[-\s]*[a-z_][\w.]*[ \t]*(?:\||-?\}\}|\[)|\{\{ [^{}\n]{1,200} \}\}/gi,
  },
  directives: { what: "directives of mdBook's preprocessors", result: AS_WRITTEN, pattern: /\{\{[ \t]*#\w/g },
  mkdocstrings: {
    what: 'plugin blocks such as "::: module.name"',
    result: AS_WRITTEN,
    pattern: /^[ \t]*::: [\w.-]+$/gm,
  },
  interpolations: { what: 'Vue interpolations', result: AS_WRITTEN, pattern: /\{\{[^{}\n]{1,200}\}\}/g },
  components: {
    what: 'Vue and MDX components',
    result: 'only the text inside them is shown',
    pattern: /(?<!\\)<[A-Z][a-z][A-Za-z\d.]*(?=[\s/>])|<[A-Z]{2,}[a-z][A-Za-z\d]*(?=[\s/>])/g,
  },
  queries: {
    what: "queries of Obsidian's plugins",
    result: 'they are shown as code',
    pattern: new RegExp(`^${FILLER}{3}(?:dataview(?:js)?|query|base)$`, 'gm'),
  },
  icons: { what: 'icon shortcodes such as ":material-home:"', result: 'they are left out', pattern: undefined },
  references: { what: 'cross-references to code', result: 'only their text is shown', pattern: undefined },
  imports: { what: 'MDX imports and exports', result: 'they are left out', pattern: undefined },
  scripts: { what: 'Vue scripts and scoped styles', result: 'they are left out', pattern: undefined },
};

export type UnrunKind = keyof typeof KINDS;

/** For each kind on a page: how many, and where the first is. */
export type UnrunNote = Partial<Record<UnrunKind, [count: number, line: number, column: number]>>;

/** A heading that is only a comment is there for a hook to fill. */
const WRITES_MARKDOWN = /\{\{[%#]|\{[{%][-<\s]*(include|readfile|for )|^#+ <!--.*-->$/m;

interface Searched {
  readonly text: string;
  readonly prose: string;
  placeAt(at: number): Place;
}

export class Unrun {
  note: UnrunNote | undefined;

  add(kind: UnrunKind, findFirst: () => Place): void {
    this.note ??= {};
    const known = this.note[kind];
    if (known !== undefined) {
      known[0]++;
      return;
    }
    const { line, column } = findFirst();
    this.note[kind] = [1, line, column];
  }

  /** Whether something that is not run would have written Markdown, and so perhaps headings. */
  mayHideAnchors(source: Searched, kinds: UnrunKind[]): boolean {
    const has = (pattern: RegExp): boolean => source.text.search(pattern) >= 0 && source.prose.search(pattern) >= 0;
    if (kinds.includes('mkdocstrings') && has(KINDS.mkdocstrings.pattern)) return true;
    return this.note?.imports !== undefined || has(WRITES_MARKDOWN);
  }

  find(source: Searched, kinds: UnrunKind[], hasComponents: boolean): void {
    const counted = new Set<number>();
    for (const kind of kinds) {
      if (kind === 'components' && !hasComponents) continue;
      const { pattern } = KINDS[kind];
      if (pattern === undefined || (kind !== 'queries' && source.text.search(pattern) < 0)) continue;
      for (const { index } of source.prose.matchAll(pattern)) {
        if (!counted.has(index)) this.add(kind, () => source.placeAt(index));
        counted.add(index);
      }
    }
  }
}

/** `notes` has each page's file and note, in the order of the pages. A note may come from a manifest. */
export function unrunWarnings(notes: [file: string, note: UnrunNote][]): Diagnostic[] {
  return Object.entries(KINDS).flatMap(([kind, { what, result }]) => {
    const pages = notes.flatMap(([file, note]) => {
      const found = note?.[kind as UnrunKind];
      return Array.isArray(found) ? { file, count: Number(found[0]), line: found[1], column: found[2] } : [];
    });
    if (pages.length === 0) return [];
    const total = pages.reduce((sum, { count }) => sum + count, 0);
    const [{ file, line, column }] = pages;
    const where = pages.length === 1 ? 'this page' : `${pages.length} pages`;
    const message = `${what} are not run: ${total} on ${where}${total > 1 ? ', of which this is the first' : ''}`;
    return createDiagnostic('warning', 'docs-not-run', message, file, { line, column }, result);
  });
}
