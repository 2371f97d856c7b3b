// GitHub's names for emoji. Only this part of the package is bundled, and commands load it from a file of its own.
export { nameToEmoji } from 'gemoji';
