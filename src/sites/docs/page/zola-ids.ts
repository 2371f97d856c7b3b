// Zola's heading ids. A page with TOML front matter gets them beside GitHub's, so that links written for Zola work.
import { HeadingIds } from './heading-ids.ts';

const ENDS_IN_SYMBOL = /\p{Extended_Pictographic}[^\p{L}\p{N}]*$/u;
/** Each search reads them all. */
const MOST_FRAGMENTS = 500;

export class ZolaIds {
  private readonly ids = new HeadingIds({ ids: 'zola' });
  private readonly fragments: string[];

  /** `fragments` are those of the page's links to itself. */
  constructor(fragments: string[]) {
    this.fragments = fragments.slice(0, MOST_FRAGMENTS);
  }

  next(text: string): string {
    const id = this.ids.next(text);
    if (!ENDS_IN_SYMBOL.test(text)) return id;
    // Zola spells emoji out, as in `plans-crab`, from a table that we do not have. The page's own contents tell how.
    const stem = this.ids.slugOf(text);
    const at = this.fragments.findIndex((fragment) => fragment.startsWith(`${stem}-`));
    return at < 0 ? id : this.fragments.splice(at, 1)[0];
  }
}
