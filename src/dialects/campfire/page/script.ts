// The story's script: the player, called with the story as data. It is the same inline and in a file of its own.
import { fileError } from '../../../core/diagnostic.ts';
import type { Listener } from '../../../core/engine/engine.ts';
import { engineFor } from '../../../core/engine/load.ts';
import type { Output } from '../../../core/output.ts';
import { isLetterOrDigit } from '../../../engine/bytes.ts';
import { Literal } from '../../../engine/literal.ts';
import type { Plugins } from '../player/data.ts';
import player from '../player/main.ts?script';
import type * as CampfireExports from '../scanner/main.ts';
import source from '../scanner/main.ts?engine';
import type { Story } from '../story.ts';

export const NO_PLUGINS: Plugins = { functions: [] };

const CARD_START = new Literal('[`');
const NEXT_TEXT = new Literal('`, `');
const CARD_END = new Literal('`],\n');

/** The module asks the host nothing while it escapes. */
const LISTENER: Pick<Listener, 'stopped'> = {
  stopped: () => fileError('limit-memory', 'a card is too large for the script', undefined, undefined, 'split it'),
};

function writeText(out: Output, bytes: Uint8Array, from: number, to: number): void {
  const engine = engineFor<typeof CampfireExports>(source);
  const { reserveReply, escapeForScript, escapedText } = engine.exports;
  engine.run(LISTENER as Listener, () => {
    const text = reserveReply(to - from);
    engine.put(text, 0, bytes.subarray(from, to));
    const length = escapeForScript(text, to - from);
    out.append(engine.view(escapedText(), 0, length));
  });
}

function writeName(out: Output, story: Story, name: number): void {
  const [{ bytes }, from, to] = [story.text, story.textFrom(name), story.textTo(name)];
  let at = from;
  while (at < to && (isLetterOrDigit(bytes[at]) || bytes[at] === 0x5f)) at++;
  if (at === to) out.copy(bytes, from, to);
  else writeText(out, bytes, from, to);
}

export function scriptStart(story: Story): string {
  return `(function (story) {\n${player}})({repeatsCards: ${story.settings.repeatsCards}, cards: [\n`;
}

/** The plugins come last, as the cards say which are needed. */
export function scriptEnd(plugins: Plugins): string {
  return `], plugins: ${JSON.stringify(plugins).replaceAll('<', '\\u003c')}});\n`;
}

/** Writes the entry for a card whose HTML is html[from, to), without its final line feed. */
export function writeCardInScript(
  out: Output,
  story: Story,
  card: number,
  html: Uint8Array,
  from: number,
  to: number,
): void {
  out.literal(CARD_START);
  writeName(out, story, story.nameOf(card));
  out.literal(NEXT_TEXT);
  writeText(out, html, from, to - 1);
  for (let link = story.targetsFrom(card); link < story.targetsTo(card); link++) {
    out.literal(NEXT_TEXT);
    writeName(out, story, story.targets.items[link]);
  }
  out.literal(CARD_END);
}
