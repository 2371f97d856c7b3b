// Heading ids as each tool makes them, so that published links to sections go on working.
import type { Habits } from '../conventions/convention.ts';

/** `A & B` is `a--b`: nothing is trimmed or joined. */
function githubSlug(text: string): string {
  return text
    .toLowerCase()
    .replaceAll(' ', '-')
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}-]/gu, '');
}

/** The id that a wikilink's `Heading` or `Heading#Subheading` means. */
export function idOfHeadingNamed(name: string): string {
  return githubSlug(name.slice(name.lastIndexOf('#') + 1).trim());
}

function pythonSlug(text: string, separator: string): string {
  const words = text
    .replace(/[^\p{L}\p{N}_\s-]/gu, '')
    .trim()
    .toLowerCase();
  return words.replaceAll(separator, ' ').replace(/\s+/g, () => separator);
}

function pymdownSlug(text: string, separator: string): string {
  return text
    .normalize()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', () => separator);
}

const SLUGS: Record<Habits['ids'], (text: string, separator: string) => string> = {
  github: githubSlug,
  mdbook: (text) =>
    text
      .toLowerCase()
      .replace(/\s/g, '-')
      .replace(/[^\p{Alphabetic}\p{N}_-]/gu, ''),
  python: (text, separator) => pythonSlug(text.normalize('NFKD').replace(/\P{ASCII}/gu, ''), separator),
  'python-unicode': pythonSlug,
  pymdown: pymdownSlug,
  'pymdown-lower': (text, separator) => pymdownSlug(text.toLowerCase(), separator),
  zola: (text) =>
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, ''),
  vitepress: (text) =>
    text
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]/g, '')
      .replace(/[\s!-/:-@[-`{-~\u2018\u2019\u201c\u201d]+/g, '-')
      .replace(/^-|-$/g, '')
      .replace(/^\d/, '_$&')
      .toLowerCase(),
};

type IdStyle = Pick<Habits, 'ids' | 'idSeparator'>;

/** The ids of one page. */
export class HeadingIds {
  private readonly habits: IdStyle;
  /** Each id, and the last number that was put after it to make another. */
  private readonly used = new Map<string, number>();

  /** `given` are those that the page has already. */
  constructor(habits: IdStyle, given: string[] = []) {
    this.habits = habits;
    for (const id of given) this.take(id);
  }

  /** Returns whether it was free. */
  take(id: string): boolean {
    if (this.used.has(id)) return false;
    this.used.set(id, 0);
    return true;
  }

  slugOf(text: string): string {
    return SLUGS[this.habits.ids](text, this.habits.idSeparator ?? '-');
  }

  /** `text` is plain. A repeated id becomes `dup-1`, or in Python-Markdown `dup_1`, which also turns `a_1` into `a_2`. */
  next(text: string): string {
    const { used, habits } = this;
    const isPython = habits.ids.startsWith('py');
    let id = this.slugOf(text);
    if (id === '' || used.has(id)) {
      const [, stem = id, start = 0] = (isPython && /^(.*)_(\d{1,9})$/.exec(id)) || [];
      const slug = id;
      let number = used.get(slug) || Number(start);
      do id = `${stem}${isPython ? '_' : '-'}${++number}`;
      while (used.has(id));
      used.set(slug, number);
    }
    used.set(id, 0);
    return id;
  }
}
