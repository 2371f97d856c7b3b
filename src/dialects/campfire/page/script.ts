// The story's script: the player, called with the story as data. It is the same inline and in a file of its own.
import { Byte, toLowerCase } from '../../../core/bytes.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import type { Plugins } from '../player/data.ts';
import player from '../player/main.ts?script';
import type { Story } from '../story.ts';

export const NO_PLUGINS: Plugins = { functions: [] };

/** Text stands in template literals, where HTML's quotes and line ends need no escape. These bytes may. */
const IS_SPECIAL = new Uint8Array(256);
for (const character of '<$`\\\r') IS_SPECIAL[character.charCodeAt(0)] = 1;

const CARD_START = new Literal('[`');
const NEXT_TEXT = new Literal('`, `');
const CARD_END = new Literal('`],\n');

/** Whether the two bytes may begin `${`, `<!--` or `</script`. A backslash between them changes nothing else. */
function needsBreaking(bytes: Uint8Array, at: number): boolean {
  const next = bytes[at + 1];
  if (bytes[at] === Byte.Dollar) return next === Byte.OpenBrace;
  return next === Byte.Bang || (next === Byte.Slash && toLowerCase(bytes[at + 2]) === Byte.LowerS);
}

/** A loop of its own, as the text is outside the kernel's window, and `out.text` would stop at every tag. */
function writeText(out: Output, bytes: Uint8Array, from: number, to: number): void {
  out.reserve((to - from) * 2);
  const target = out.bytes;
  let { length } = out;
  for (let at = from; at < to; at++) {
    const byte = bytes[at];
    if (IS_SPECIAL[byte] === 0) {
      target[length++] = byte;
    } else if (byte === Byte.Less || byte === Byte.Dollar) {
      target[length++] = byte;
      if (at + 1 < to && needsBreaking(bytes, at)) target[length++] = Byte.Backslash;
    } else {
      target[length++] = Byte.Backslash;
      target[length++] = byte === Byte.Return ? Byte.LowerR : byte;
    }
  }
  out.length = length;
}

function writeName(out: Output, story: Story, name: number): void {
  writeText(out, story.text.bytes, story.textFrom(name), story.textTo(name));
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
