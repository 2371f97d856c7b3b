// What can only be judged when the whole story has been read.
import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import { nearest } from '../../core/nearest.ts';
import { type LinkSpot, START, type Story } from './story.ts';

/** A fault of a link, and which link it is, as only the first is reported. */
export interface LinkFault {
  link: number;
  error: Diagnostic;
}

function* cardNames(story: Story): Generator<string> {
  for (let name = 0; name < story.nameCount; name++) if (story.hasCard(name)) yield story.spell(name);
}

export function findMissingStart(story: Story, file: string | undefined): Diagnostic | undefined {
  if (story.hasCard(START)) return undefined;
  const near = nearest('start', cardNames(story));
  const hint = near === undefined ? 'add a card that opens with "$begin start"' : `did you mean "${near}" to be it?`;
  return createDiagnostic('error', 'campfire-no-start', 'the story has no card named "start"', file, undefined, hint);
}

export function findUnknownTarget(story: Story): LinkFault | undefined {
  let first: [name: number, spot: LinkSpot] | undefined;
  for (const entry of story.unmetLinks) if (first === undefined || entry[1].link < first[1].link) first = entry;
  if (first === undefined) return undefined;
  const [name, { link, file, place }] = first;
  const target = story.spell(name);
  const near = nearest(target, cardNames(story), Number.POSITIVE_INFINITY);
  const hint = near === undefined ? 'add the card with $begin' : `the nearest name is "${near}"`;
  const message = `no card is named "${target}"`;
  return { link, error: createDiagnostic('error', 'campfire-unknown-target', message, file, place, hint) };
}

/** Follows the links from `start`, or from the first card if there is none. The story must keep its cards. */
export function findUnreachable(story: Story): Diagnostic[] {
  if (story.cardCount === 0) return [];
  const unreached = new Map<number, number>();
  for (let card = 0; card < story.cardCount; card++) unreached.set(story.nameOf(card), card);
  const origin = story.hasCard(START) ? START : story.nameOf(0);
  const pending = [origin];
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    const card = unreached.get(name);
    if (card === undefined) continue;
    unreached.delete(name);
    for (let link = story.targetsFrom(card); link < story.targetsTo(card); link++) {
      pending.push(story.targets.items[link]);
    }
  }
  return Array.from(unreached.keys(), (name) => {
    const { file, place } = story.spotOf(name);
    const message = `no link reaches the card "${story.spell(name)}"`;
    const hint = `link to it from a card that the reader can get to: %{label}(${story.spell(name)})`;
    return createDiagnostic('warning', 'campfire-unreachable', message, file, place, hint);
  });
}
