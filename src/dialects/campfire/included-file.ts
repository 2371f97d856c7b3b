// `$include PATH`: finds the file, and makes the document's places refer to it while it is read.
import { CompileError, FIRST_LINE } from '../../core/diagnostic.ts';
import type { Doc, DocSource } from '../../core/doc.ts';
import { Input } from '../../core/input/input.ts';
import { Locator } from '../../core/locator.ts';
import { warnRestricted } from '../../core/safe.ts';
import type { CampfireToolOptions } from './options.ts';
import type { Story } from './story.ts';

interface Included {
  filename: string;
  source: string | Uint8Array;
}

function findIncluded(
  doc: Doc<CampfireToolOptions>,
  story: Story,
  includeAt: number,
  includePath: string,
): Included | undefined {
  const { findStoryFile, filename: from, story: project } = doc.options;
  if (includePath === '')
    throw doc.error('campfire-include', includeAt, 'this include names no file', 'for example: $include inn.campfire');
  // All of a project is one author's, but the files around a lone story may be anybody's.
  if (doc.safe && project === undefined) {
    warnRestricted(doc, includeAt, 'an include');
    return undefined;
  }
  const refuse = (reason: string, hint: string): Error =>
    doc.error('campfire-include', includeAt, `cannot include "${includePath}": ${reason}`, hint);
  if (findStoryFile === undefined) {
    throw refuse('this story has no folder', 'compile a file, or pass the findStoryFile option');
  }
  try {
    const file = findStoryFile(includePath, from);
    return story.files.has(file.filename) ? undefined : { filename: file.filename, source: file.read() };
  } catch (error) {
    const reason =
      error instanceof CompileError ? error.diagnostics[0].message : error instanceof Error ? error.message : error;
    throw refuse(String(reason), "the path starts at this file's folder, and must stay inside the project");
  }
}

/** Gets what the `$include` at `at` names, unless it is to be passed over. */
export function fetchInclude(
  doc: Doc<CampfireToolOptions>,
  story: Story,
  at: number,
  path: string,
  depth: number,
): Included | undefined {
  const included = findIncluded(doc, story, at, path);
  if (included !== undefined) doc.checkNesting(depth, at);
  return included;
}

/** Returns the file's bytes, as a scanner reads them. `root` is the document's own source. */
export function enterIncluded(
  doc: Doc<CampfireToolOptions>,
  { filename, source }: Included,
  root: DocSource,
): Uint8Array {
  const input = new Input();
  input.start(doc.options.encoding, true);
  if (typeof source === 'string') input.appendString(source);
  else if (ArrayBuffer.isView(source)) input.append(source, true);
  else throw new TypeError("a story file's read() must return a string or a Uint8Array");
  const { bytes, length, fault } = input;
  const locator = new Locator();
  locator.attach(bytes, length);
  doc.options = { ...doc.options, filename };
  doc.source = Object.assign(locator, { countWarnings: (count: number) => root.countWarnings?.(count) });
  if (fault !== undefined) throw doc.error('invalid-encoding', fault.at ?? FIRST_LINE, fault.message, fault.hint);
  return bytes.subarray(0, length);
}
