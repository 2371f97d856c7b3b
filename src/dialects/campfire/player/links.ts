// What the player knows of the story, and of each link in the page.
import { type LinkEntry, linkEntry, type StoryData } from './data.ts';
import { pluginsOf } from './dom.ts';

/** The parameter of the function that the build puts around the player. */
declare const story: StoryData;

export const { plugins, repeatsCards } = story;
export const cards: Map<string, string> = new Map(story.cards.map(([name, html]) => [name, html]));

/** The two cards of each link, by its number. An id alone does not tell them, as a name may hold `_`. */
export const routes: [source: string, target: string][] = story.cards.flatMap(([source, , ...targets]) =>
  targets.map((target): [string, string] => [source, target]),
);

/** Undefined for an element that only looks like a link. */
export function entryOf(link: HTMLElement): LinkEntry | undefined {
  const number = Number(/^link(\d+)_/.exec(link.id)?.[1]);
  return number in routes ? linkEntry(number, ...routes[number], pluginsOf(link)) : undefined;
}

export function targetOf(link: HTMLElement): string {
  return entryOf(link)?.target_card_name ?? '';
}
