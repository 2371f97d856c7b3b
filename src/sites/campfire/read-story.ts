// Compiles a project's files as one story.

import { CompileError, fileError } from '../../core/diagnostic.ts';
import { findMissingStart, findUnknownTarget, type LinkFault } from '../../dialects/campfire/checks.ts';
import { campfire } from '../../dialects/campfire/index.ts';
import { START, Story } from '../../dialects/campfire/story.ts';
import { Byte, skipBlanks, startsWith } from '../../engine/bytes.ts';
import { listFileNames, readBytes } from '../../system/files.ts';
import { compileSource, compileSourceOrThrow } from '../compile-source.ts';
import type { Project } from './project.ts';

const MAIN_FILE = 'start.campfire';

/** Takes a card, whose HTML is html[from, to). The bytes are borrowed. */
export type CardSink = (card: number, html: Uint8Array, from: number, to: number) => void;

/** `start.campfire`, and then the other files of the story. */
function listSources(project: Project): string[] {
  const names = listFileNames(project.dir).filter((name) => /^[^.].*\.campfire$/is.test(name));
  const main = names.includes(MAIN_FILE) ? MAIN_FILE : names.find((name) => name.toLowerCase() === MAIN_FILE);
  if (main !== undefined) return [main, ...names.filter((name) => name !== main)];
  const hint = "run the command in the story's folder, or create this file";
  throw fileError('campfire-no-project', 'there is no such file', project.pathOf(MAIN_FILE), undefined, hint);
}

/** A quick search, which errs towards yes. */
function mayHaveStart(source: Uint8Array): boolean {
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.length);
  for (const keyword of ['$begin', '$remote']) {
    for (let at = bytes.indexOf(keyword); at >= 0; at = bytes.indexOf(keyword, at + 1)) {
      if (startsWith(source, skipBlanks(source, at + keyword.length, source.length), source.length, 'start'))
        return true;
    }
  }
  // UTF-16 spells the words with zeros between their letters.
  return bytes.includes(Byte.Nul);
}

/** Only a parse can tell, as the line may be in a comment or in code. It follows no include. */
function hasOwnStart(project: Project, filename: string, source: Uint8Array): boolean {
  if (!mayHaveStart(source)) return false;
  const story = new Story().start('script', false);
  const findStoryFile = () => ({ filename, read: () => source });
  compileSource(campfire, source, { ...project.options, filename, story, findStoryFile });
  return story.hasCard(START);
}

/** Fills a story that keeps its cards. Returns the name of the file that it starts in. */
export function readStory(project: Project, story: Story, takeCard?: CardSink): string {
  let card = 0;
  const names = listSources(project);
  for (const name of names) {
    const filename = project.files.nameOf(project.trustedPathOf(name));
    if (story.files.has(filename)) continue;
    const source = readBytes(filename);
    if (name !== names[0] && hasOwnStart(project, filename, source)) {
      const hint = 'move it to a folder of its own, or rename that card';
      project.warn('campfire-other-story', name, 'skipped: with its own start card, it is another story', hint);
      continue;
    }
    const options = { ...project.options, filename, story, findStoryFile: project.files.find };
    const { html, diagnostics } = compileSourceOrThrow(campfire, source, options);
    for (const warning of diagnostics) project.warnings.push(warning);
    for (let at = 0; card < story.cardCount; at += story.sizeOf(card++))
      takeCard?.(card, html, at, at + story.sizeOf(card));
  }
  const missingStart = findMissingStart(story, project.pathOf(names[0]));
  if (missingStart !== undefined) throw new CompileError([missingStart]);
  return names[0];
}

/** Throws for the first link with a fault: an unknown target, or `other`. */
export function checkLinks(story: Story, other?: LinkFault): void {
  const unknown = findUnknownTarget(story);
  const first = other === undefined || (unknown !== undefined && unknown.link <= other.link) ? unknown : other;
  if (first !== undefined) throw new CompileError([first.error]);
}
