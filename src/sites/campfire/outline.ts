// A story's cards and links without their text: as the link index, or drawn as a map.
import type { Diagnostic } from '../../core/diagnostic.ts';
import { type LinkEntry, linkEntry } from '../../dialects/campfire/player/data.ts';
import { Story } from '../../dialects/campfire/story.ts';
import type { ProjectRequest } from '../site.ts';
import { Project } from './project.ts';
import { checkLinks, readStory } from './read-story.ts';

export interface Outline {
  cards: string[];
  links: LinkEntry[];
  warnings: Diagnostic[];
}

export function readOutline({ dir, options }: ProjectRequest): Outline {
  const project = new Project(dir, options);
  const story = new Story().start('script', true);
  project.explaining(() => {
    readStory(project, story);
    checkLinks(story);
  });
  const cards = Array.from({ length: story.cardCount }, (_, card) => story.spell(story.nameOf(card)));
  const links: LinkEntry[] = [];
  cards.forEach((source, card) => {
    for (let link = story.targetsFrom(card); link < story.targetsTo(card); link++) {
      const target = story.spell(story.targets.items[link]);
      links.push(linkEntry(link, source, target, story.pluginLists.get(link)?.items ?? []));
    }
  });
  return { cards, links, warnings: project.warnings };
}

export function formatLinkIndex({ links }: Outline): string {
  return links.length === 0 ? '[]\n' : `[\n${links.map((link) => `  ${JSON.stringify(link)}`).join(',\n')}\n]\n`;
}

/** One line for each pair of cards that any link joins. */
function edgesOf({ links }: Outline, nodeOf: (name: string) => string, arrow: string): string[] {
  return [
    ...new Set(links.map((link) => `${nodeOf(link.source_card_name)} ${arrow} ${nodeOf(link.target_card_name)}`)),
  ];
}

/** Mermaid reads a label as Markdown, so all that could be markup is written as a character code. */
function mermaidLabel(name: string): string {
  const markup = /[^\p{L}\p{M}\p{N} _,!?.-]|(?<![\p{L}\p{N}])[_-]|_(?![\p{L}\p{N}])|(?<=\d)\./gu;
  return `"${name.replace(markup, (character) => `#${character.codePointAt(0)};`)}"`;
}

function drawMermaid(outline: Outline): string {
  // A name may be a keyword, such as `end`, so nodes go by number.
  const ids = new Map(outline.cards.map((name, card) => [name, `card${card}`]));
  const nodes = [...ids].map(([name, id]) => id + (name === 'start' ? '(["start"])' : `[${mermaidLabel(name)}]`));
  const lines = nodes.concat(edgesOf(outline, (name) => ids.get(name) as string, '-->'));
  return `flowchart TD\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

function drawDot(outline: Outline): string {
  // No name holds a quote or a backslash, which are all that is special between DOT's quotes.
  const quote = (name: string): string => `"${name}"`;
  const nodes = outline.cards.map((name) => quote(name) + (name === 'start' ? ' [shape=oval]' : ''));
  const lines = ['node [shape=box]'].concat(nodes, edgesOf(outline, quote, '->'));
  return `digraph story {\n${lines.map((line) => `  ${line};\n`).join('')}}\n`;
}

export const MAP_FORMATS: ReadonlyMap<string, (outline: Outline) => string> = new Map([
  ['mermaid', drawMermaid],
  ['dot', drawDot],
]);
