import { generateCard } from './campfire.js';

const CARD_SIZE = 10_000;
const CARDS_IN_FILE = 25;

/** A story of `cards` cards, in chapters that each have a file. */
export function generateSite(random, cards) {
  const files = new Map([
    ['style.css', 'body { max-width: 40rem; margin: auto }\n'],
    ['start.campfire', '$set @title = The long way to the mill\n'],
  ]);
  for (let card = 0; card < cards; card++) {
    const chapter = Math.floor(card / CARDS_IN_FILE);
    const file = chapter === 0 ? 'start.campfire' : `chapter-${String(chapter).padStart(4, '0')}.campfire`;
    files.set(file, `${files.get(file) ?? ''}\n${generateCard(random, card, CARD_SIZE, card === cards - 1)}`);
  }
  return { files, args: ['build'] };
}
