// The names of what builds wrote into a folder that has no manifest and is shared with people's own files. The list
// lies in the user's state folder, since a tool's output must be just what that tool writes. See docs/formats.md.
import { encodeUtf8 } from '../core/utf8.ts';
import { realPathOf } from '../system/files.ts';
import { fs, path } from '../system/node.ts';
import { writeFileSafely } from '../system/safe-write.ts';
import { findStateFolder } from '../system/state-folder.ts';
import { digestOf } from './digest.ts';

const VERSION = 1;

function read(file: string): string[] {
  try {
    const { version, outputs } = JSON.parse(fs.readFileSync(file, 'utf8'));
    return version === VERSION && Array.isArray(outputs) ? outputs : [];
  } catch {
    return [];
  }
}

/** Losing it costs one needless copy and a warning, so no fault here fails a build. */
export class OutputList {
  private readonly outDir: string;
  private readonly file: string | undefined;
  private readonly outputs: Set<string>;

  constructor(outDir: string) {
    const folder = findStateFolder(outDir);
    this.outDir = realPathOf(outDir);
    this.file = folder && path.join(folder, `outputs-${digestOf(this.outDir)}.json`);
    this.outputs = new Set(this.file === undefined ? [] : read(this.file));
  }

  has(output: string): boolean {
    return this.outputs.has(output);
  }

  add(outputs: string[]): void {
    if (this.file === undefined || outputs.every((output) => this.has(output))) return;
    const list = { version: VERSION, outDir: this.outDir, outputs: [...new Set([...this.outputs, ...outputs])] };
    try {
      writeFileSafely(this.file, encodeUtf8(`${JSON.stringify(list)}\n`));
    } catch {
      // The next build saves these files before it replaces them.
    }
  }
}
