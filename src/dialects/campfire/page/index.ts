// The page of a lone story. In any frame, its content is the container with the cards, and the script that plays them.
import type { Doc } from '../../../core/doc.ts';
import { NOT_HELD, Output } from '../../../core/output.ts';
import { type ContentFilter, getsDialectFrame, type PageDefinition, Wait } from '../../../core/page.ts';
import type { CampfireHost } from '../host.ts';
import { CONTAINER, DEFAULT_FOOTER, frameFor, styledHeader } from './frame.ts';
import { OnePage } from './one-page.ts';

class PlayableStory implements ContentFilter {
  private readonly out = new Output();
  private readonly doc: Doc;
  private readonly host: CampfireHost;
  private cards!: OnePage;

  constructor(doc: Doc, host: CampfireHost) {
    this.doc = doc;
    this.host = host;
  }

  start(): void {
    const { options } = this.doc;
    const { story } = this.host;
    // Another's frame lacks the rules that make the cards work, so they come with the content.
    this.cards = new OnePage(this.out, story, () =>
      getsDialectFrame(options) ? CONTAINER : frameFor(story, { header: '', footer: '' }),
    );
  }

  get heldBytes(): number {
    return this.out.length;
  }

  push(fragment: Uint8Array, last: boolean): Uint8Array {
    const { out, cards } = this;
    const { story } = this.host;
    let card = story.cardCount;
    for (let rest = fragment.length; rest > 0; ) rest -= story.sizeOf(--card);
    for (let at = 0; at < fragment.length; at += story.sizeOf(card++))
      cards.addCard(card, fragment, at, at + story.sizeOf(card));
    if (last) cards.finish();
    if (out.holdFrom !== NOT_HELD) return fragment.subarray(0, 0);
    const content = out.contents();
    out.length = 0;
    return content;
  }
}

export const page: PageDefinition = {
  frame: {
    waitsFor: Wait.Metadata,
    writeHead(out, { doc }) {
      const title = doc.meta.title as string | undefined;
      out.string(styledHeader(title, doc.safe ? 'anchors' : 'script', { style: doc.options.css }));
    },
    writeTail: (out) => out.string(DEFAULT_FOOTER),
  },
  createFilter: (doc, host) => new PlayableStory(doc, host as CampfireHost),
};
