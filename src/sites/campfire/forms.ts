// The files of each form that a story can be built in.
import { Output } from '../../core/output.ts';
import { pageOf } from '../../dialects/campfire/markup.ts';
import {
  type Frame,
  frameFor,
  type PageParts,
  SCRIPT_FILE,
  SCRIPT_TAG,
  writeCardInPage,
} from '../../dialects/campfire/page/frame.ts';
import { OnePage } from '../../dialects/campfire/page/one-page.ts';
import { SCRIPT_END, scriptStart, writeCardInScript } from '../../dialects/campfire/page/script.ts';
import type { Plugins } from '../../dialects/campfire/player/data.ts';
import { START } from '../../dialects/campfire/story.ts';
import { path } from '../node.ts';
import type { Job, Renderer } from '../site.ts';
import type { CompiledStory } from './read-story.ts';

const INDEX = pageOf('start');
/** It makes a browser read the script as UTF-8, whatever the author's header says or leaves out. */
const BYTE_ORDER_MARK = '\ufeff';

/** A whole file, or the number of a card that is to be a page. */
export type Content = Uint8Array | number;

/** What the pages of cards are made from. */
export interface Pages {
  frame: Frame;
  cards: Uint8Array[];
}

/** With room for the cards and their escapes, so that a long story is not copied as the buffer grows. */
function outputFor(cards: Uint8Array[]): Output {
  const out = new Output();
  out.reserve(cards.reduce((size, card) => size + card.length, 0));
  return out;
}

export function pageAndScriptJobs(compiled: CompiledStory, parts: PageParts, plugins: Plugins): Job<Content>[] {
  const { story, cards, mainFile } = compiled;
  const { opening, afterCards, closing } = frameFor(story, parts);
  const page = new Output();
  const script = outputFor(cards);
  page.string(opening);
  script.string(BYTE_ORDER_MARK + scriptStart(story, plugins));
  cards.forEach((html, card) => {
    if (story.nameOf(card) === START) writeCardInPage(page, html);
    writeCardInScript(script, story, card, html, 0, html.length);
  });
  page.string(`${afterCards}${SCRIPT_TAG}\n${closing}`);
  script.string(SCRIPT_END);
  return [
    { source: mainFile, output: INDEX, data: page.contents() },
    { source: mainFile, output: SCRIPT_FILE, data: script.contents() },
  ];
}

export function onePageJobs(compiled: CompiledStory, parts: PageParts, plugins: Plugins): Job<Content>[] {
  const { story, cards, mainFile } = compiled;
  const out = outputFor(cards);
  const page = new OnePage(out, story, parts, plugins);
  for (const [card, html] of cards.entries()) page.addCard(card, html, 0, html.length);
  page.finish();
  return [{ source: mainFile, output: INDEX, data: out.contents() }];
}

export function cardPageJobs({ story, cards }: CompiledStory, dir: string): Job<Content>[] {
  const sources = new Map([...story.files].map((file) => [file, path.relative(dir, file ?? '')]));
  return cards.map((_, card) => {
    const name = story.nameOf(card);
    return { source: sources.get(story.spotOf(name).file) as string, output: pageOf(story.spell(name)), data: card };
  });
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
