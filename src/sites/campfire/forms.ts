// The files of each form that a story can be built in.
import { Output } from '../../core/output.ts';
import {
  BYTE_ORDER_MARK,
  type Frame,
  frameFor,
  type PageParts,
  SCRIPT_FILE,
  SCRIPT_TAG,
  writeCardInPage,
} from '../../dialects/campfire/page/frame.ts';
import { OnePage } from '../../dialects/campfire/page/one-page.ts';
import { scriptEnd, scriptStart, writeCardInScript } from '../../dialects/campfire/page/script.ts';
import type { Plugins } from '../../dialects/campfire/player/data.ts';
import { pageOf, START, type Story } from '../../dialects/campfire/story.ts';
import { path } from '../../system/node.ts';
import type { Job, Renderer } from '../site.ts';
import type { CardSink } from './read-story.ts';

const INDEX = pageOf('start');
/** Memory that is never touched costs nothing, while a buffer that grows is copied. */
const ROOM_FOR_STORY = 8 << 20;

/** A whole file, or the number of a card that is to be a page. */
export type Content = Uint8Array | number;

/** What the pages of cards are made from. */
export interface Pages {
  frame: Frame;
  cards: Uint8Array[];
}

/** Takes each card as it is compiled, so that a story is in memory only once. */
interface FormWriter {
  addCard: CardSink;
  /** `source` is the story's first file. */
  finish(source: string, plugins: Plugins): { jobs: Job<Content>[]; shared?: Pages };
}

function roomyOutput(): Output {
  const out = new Output();
  out.reserve(ROOM_FOR_STORY);
  return out;
}

export function pageAndScript(story: Story, parts: PageParts): FormWriter {
  const page = new Output();
  const script = roomyOutput();
  return {
    addCard(card, html, from, to) {
      if (card === 0) script.string(BYTE_ORDER_MARK + scriptStart(story));
      writeCardInScript(script, story, card, html, from, to);
      if (story.nameOf(card) !== START) return;
      const { opening, afterCards, closing } = frameFor(story, parts);
      page.string(opening);
      writeCardInPage(page, html.subarray(from, to));
      page.string(`${afterCards}${SCRIPT_TAG}\n${closing}`);
    },
    finish(source, plugins) {
      script.string(scriptEnd(plugins));
      const jobs = [
        { source, output: INDEX, data: page.contents() },
        { source, output: SCRIPT_FILE, data: script.contents() },
      ];
      return { jobs };
    },
  };
}

export function onePage(story: Story, parts: PageParts): FormWriter {
  const out = roomyOutput();
  const page = new OnePage(out, story, () => frameFor(story, parts));
  return {
    addCard: (card, html, from, to) => page.addCard(card, html, from, to),
    finish(source, plugins) {
      page.finish(plugins);
      return { jobs: [{ source, output: INDEX, data: out.contents() }] };
    },
  };
}

export function pageForEachCard(story: Story, parts: PageParts, dir: string): FormWriter {
  const cards: Uint8Array[] = [];
  return {
    addCard: (_, html, from, to) => cards.push(html.slice(from, to)),
    finish() {
      const sources = new Map([...story.files].map((file) => [file, path.relative(dir, file ?? '')]));
      const jobs = cards.map((_, card) => {
        const name = story.nameOf(card);
        return {
          source: sources.get(story.spotOf(name).file) as string,
          output: pageOf(story.spell(name)),
          data: card,
        };
      });
      return { jobs, shared: { frame: frameFor(story, parts), cards } };
    },
  };
}

export function createRenderer(pages: Pages | undefined): Renderer<Content> {
  const out = new Output();
  out.string(pages?.frame.opening ?? '');
  const cardAt = out.length;
  return ({ data }) => {
    if (typeof data !== 'number' || pages === undefined) return { content: data as Uint8Array, diagnostics: [] };
    out.length = cardAt;
    writeCardInPage(out, pages.cards[data]);
    out.string(pages.frame.afterCards + pages.frame.closing);
    return { content: out.contents(), diagnostics: [] };
  };
}
