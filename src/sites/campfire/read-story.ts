// Compiles a project's files as one story.
import { CompileError, fileError, isError } from '../../core/diagnostic.ts';
import { findMissingStart, findUnknownTarget, type LinkFault } from '../../dialects/campfire/checks.ts';
import { campfire } from '../../dialects/campfire/index.ts';
import { type Navigation, START, Story } from '../../dialects/campfire/story.ts';
import { compileBorrowed } from '../../stream/whole.ts';
import { listFolder, readBytes, statOf } from '../files.ts';
import type { Project } from './project.ts';

const MAIN_FILE = 'start.campfire';

export interface CompiledStory {
  story: Story;
  /** The name of the file that the story starts in. */
  mainFile: string;
  /** The HTML of each card. */
  cards: Uint8Array[];
}

/** `start.campfire`, and then the other files of the story. */
function listSources(project: Project): string[] {
  const names = listFolder(project.dir)
    .filter((entry) => /^[^.].*\.campfire$/is.test(entry.name))
    .filter((entry) =>
      entry.isSymbolicLink() ? (statOf(project.pathOf(entry.name))?.isFile() ?? true) : entry.isFile(),
    )
    .map(({ name }) => name);
  const main = names.includes(MAIN_FILE) ? MAIN_FILE : names.find((name) => name.toLowerCase() === MAIN_FILE);
  if (main !== undefined) return [main, ...names.filter((name) => name !== main)];
  const hint = "run the command in the story's folder, or create this file";
  throw fileError('campfire-no-project', 'there is no such file', project.pathOf(MAIN_FILE), undefined, hint);
}

/** Only a parse can tell, as the line may be in a comment or in code. A search spares most files that second parse. */
function hasOwnStart(project: Project, filename: string, source: Uint8Array): boolean {
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.length);
  const mayBeUtf16 = bytes.includes(0);
  if (!mayBeUtf16 && !/\$(begin|remote)[ \t]+start/.test(bytes.toString('latin1'))) return false;
  const story = new Story().start('script', false);
  const findStoryFile = () => ({ filename, read: () => source });
  compileBorrowed(campfire, source, { ...project.options, filename, story, findStoryFile });
  return story.hasCard(START);
}

export function readStory(project: Project, navigation: Navigation): CompiledStory {
  const story = new Story().start(navigation, true);
  const cards: Uint8Array[] = [];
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
    const { html, diagnostics } = compileBorrowed(campfire, source, options);
    if (diagnostics.some(isError)) throw new CompileError(diagnostics);
    for (const warning of diagnostics) project.warnings.push(warning);
    const kept = new Uint8Array(html);
    for (let at = 0; at < kept.length; at += story.sizeOf(cards.length - 1)) {
      cards.push(kept.subarray(at, at + story.sizeOf(cards.length)));
    }
  }
  const missingStart = findMissingStart(story, project.pathOf(names[0]));
  if (missingStart !== undefined) throw new CompileError([missingStart]);
  return { story, mainFile: names[0], cards };
}

/** Throws for the first link with a fault: an unknown target, or `other`. */
export function checkLinks(story: Story, other?: LinkFault): void {
  const unknown = findUnknownTarget(story);
  const first = other === undefined || (unknown !== undefined && unknown.link <= other.link) ? unknown : other;
  if (first !== undefined) throw new CompileError([first.error]);
}
