// Writes a whole story as one page, card by card: with its script inline, or with every card in it and no script.
import { NOT_HELD, type Output } from '../../../core/output.ts';
import type { Plugins } from '../player/data.ts';
import { START, type Story } from '../story.ts';
import { type Frame, writeCardInPage } from './frame.ts';
import { NO_PLUGINS, scriptEnd, scriptStart, writeCardInScript } from './script.ts';

export class OnePage {
  private readonly out: Output;
  private readonly story: Story;
  private readonly createFrame: () => Frame;
  private ownFrame: Frame | undefined = undefined;

  constructor(out: Output, story: Story, createFrame: () => Frame) {
    this.out = out;
    this.story = story;
    this.createFrame = createFrame;
  }

  /** html[from, to) is the card's HTML. */
  addCard(card: number, html: Uint8Array, from: number, to: number): void {
    const { out, story } = this;
    if (story.navigation === 'anchors') {
      if (this.ownFrame === undefined) out.string(this.frame.opening);
      out.copy(html, from, to);
      return;
    }
    if (story.nameOf(card) === START) this.writeOpening(html.subarray(from, to));
    // The page opens with `start`, so the cards before it wait.
    out.holdFrom = this.ownFrame === undefined ? 0 : NOT_HELD;
    writeCardInScript(out, story, card, html, from, to);
  }

  finish(plugins: Plugins = NO_PLUGINS): void {
    const { afterCards, closing } = this.frame;
    this.out.string((this.story.navigation === 'anchors' ? afterCards : `${scriptEnd(plugins)}</script>\n`) + closing);
  }

  /** Made at the first need, as the settings have been read by then. */
  private get frame(): Frame {
    this.ownFrame ??= this.createFrame();
    return this.ownFrame;
  }

  private writeOpening(startCard: Uint8Array): void {
    const { out, frame } = this;
    const from = out.length;
    out.string(frame.opening);
    writeCardInPage(out, startCard);
    out.string(`${frame.afterCards}<script>\n${scriptStart(this.story)}`);
    out.moveTailTo(from, 0);
  }
}
