// An Obsidian vault: the tree, links by name, and notes that are embedded in others.
import { statOf } from '../../../system/files.ts';
import { path } from '../../../system/node.ts';
import { blockNamed, sectionUnder, withoutFrontMatter } from '../source/parts.ts';
import type { SourceText } from '../source/source-text.ts';
import { pathUrl } from '../theme/urls.ts';
import { withoutExtension } from '../urls.ts';
import { ConfigFile } from './config-file.ts';
import type { Convention, Habits, Layout, Project } from './convention.ts';

const SETTINGS = '.obsidian/app.json';
/** `![[Note#Heading|text]]` */
const EMBED = /!\[\[([^[\]#|\n]*?)(?:#([^[\]|\n]*?))?(?:\\?\|[^[\]\n]*)?\]\]/g;
/** `^name`, at the end of a block or on a line after it. */
const BLOCK_NAME = /(?<=^|[ \t]|\]\])\^([a-z\d-]+)[ \t]*$/gim;
const PLAYERS: [RegExp, string][] = [
  [/\.(mp4|webm|ogv|mov|mkv)$/i, 'video'],
  [/\.(mp3|wav|m4a|ogg|flac|3gp)$/i, 'audio'],
];

function read(project: Project): Layout {
  const settings = statOf(path.join(project.dir, SETTINGS))?.isFile() ? new ConfigFile(project, SETTINGS).text : '';
  const extensions: Habits['extensions'] = ['math', 'callouts', 'attributes', 'wikilinks', 'cjk'];
  if (!/"strictLineBreaks"\s*:\s*true/.test(settings)) extensions.push('hardbreaks');
  return {
    pagesFolder: '',
    habits: { extensions, ids: 'github', fragments: 'heading-text', findsByName: true, titlesByName: true },
    settings: {},
    indexNames: ['index'],
    home: /^(home|readme|welcome|start here)\.md$/i,
  };
}

function select(text: string, part: string): string | undefined {
  if (part === '') return withoutFrontMatter(text);
  return part.startsWith('^') ? blockNamed(text, part) : sectionUnder(text, part.slice(part.lastIndexOf('#') + 1));
}

function embed(source: SourceText, [whole, name, part = '']: string[], at: number): string {
  const file = name === '' ? source.file : source.named(name.trim());
  const player = PLAYERS.find(([extensions]) => extensions.test(name))?.[1];
  if (player !== undefined && !source.isSafe) return `<${player} controls src="${pathUrl(name)}"></${player}>`;
  if (/\.(png|jpe?g|gif|svg|webp|avif|bmp)$/i.test(name.trim())) return whole;
  const text = file?.endsWith('.md') && source.startsLine(at) ? source.include({ at, file, part, select }) : undefined;
  // What cannot be shown in place is a link, which the link check sees.
  return text === undefined ? whole.slice(1) : source.indentedAt(at, `${text.trim()}\n`);
}

function prepare(source: SourceText): void {
  source.replaceInProse(/%%[\s\S]*?%%/g, () => '');
  // Markdown would find a code span there before the link.
  source.replaceInProse(/\[\[[^[\]\n]+\]\]/g, ([link]) => link.replaceAll('`', ''));
  // In an embedded note, `[[#Heading]]` means a heading of that note.
  if (source.isIncluded)
    source.replaceInProse(
      /(?<!!)\[\[(#[^[\]|\n]+)\]\]|(?<!!)\[\[(?=#)/g,
      ([, bare]) => `[[${withoutExtension(source.file)}${bare ? `${bare}|${bare.slice(1)}]]` : ''}`,
    );
  source.replaceInProse(EMBED, (match, at) => embed(source, match, at));
  const hasAnchors = !source.isIncluded && !source.isSafe;
  source.replaceInProse(BLOCK_NAME, ([, name]) => (hasAnchors ? `<span id="${name.toLowerCase()}"></span>` : ''));
  source.replaceInProse(/\[![\w-]+\][+-]?\u00a0/g, ([callout]) => callout.replace('\u00a0', ' '));
  source.markHighlights();
}

export const obsidian: Convention = {
  read,
  triggers: ['![[', '`]]', '`|', ']\u00a0', '%%', '^', '==', '```dataview', '```query', '```base'],
  prepare,
  unrun: ['queries'],
};
