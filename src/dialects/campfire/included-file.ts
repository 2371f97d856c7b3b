// `$include PATH`

import { Byte } from '../../core/bytes.ts';
import { CompileError, FIRST_LINE } from '../../core/diagnostic.ts';
import { Doc } from '../../core/doc.ts';
import { Input } from '../../core/input/input.ts';
import { warnRestricted } from '../../core/safe.ts';
import type { CampfireToolOptions } from './options.ts';
import { Reader } from './scanner/reader.ts';
import type { Story } from './story.ts';

interface Included {
  filename: string;
  source: string | Uint8Array;
}

/** Gets what the reader's `$include` names, unless it is to be passed over. */
export function fetchInclude({ doc, includePath, includeAt }: Reader, story: Story): Included | undefined {
  const { findStoryFile, filename: from, story: project } = doc.options as CampfireToolOptions;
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

/** A file that is being read in the middle of another. It has its own lines and bytes, and shares the warnings. */
export class IncludedFile {
  readonly reader: Reader;
  private readonly doc = new Doc<CampfireToolOptions>();
  private readonly input = new Input();
  private readonly root: Doc<CampfireToolOptions>;

  constructor(root: Doc<CampfireToolOptions>, story: Story) {
    this.root = root;
    this.reader = new Reader(this.doc, story);
    this.doc.out.isLimited = true;
    this.doc.checkOutput = (size) => root.checkOutput(root.out.length + size);
  }

  open({ filename, source }: Included, story: Story): void {
    const { doc, input, root } = this;
    doc.start({ ...root.options, filename }, false);
    doc.warnings = root.warnings;
    input.start(root.options.encoding, true);
    if (typeof source === 'string') input.appendString(source);
    else if (ArrayBuffer.isView(source)) input.append(source, true);
    else throw new TypeError("a story file's read() must return a string or a Uint8Array");
    const { bytes, length, fault } = input;
    doc.locator.attach(bytes, length);
    if (fault !== undefined) throw doc.error('invalid-encoding', fault.at ?? FIRST_LINE, fault.message, fault.hint);
    bytes[length] = Byte.Nul;
    this.reader.start(story);
    this.reader.attach(bytes, length, true);
  }
}
