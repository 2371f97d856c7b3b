// Makes the files of one group of pages: its terms, its passages, and the index of both.
import { encodeUtf8 } from '../../../core/utf8.ts';
import { Byte } from '../../../engine/bytes.ts';
import { type GroupIndex, RECEIVER, TEXT_SIZE } from './files.ts';
import { termsOf } from './indexer.ts';

export type IndexFile = [name: string, content: Uint8Array];

const OPENING = encodeUtf8(`${RECEIVER}(\`\n`);
const CLOSING = encodeUtf8('`)\n');

/** One buffer serves all the files. */
class Script {
  length: number = OPENING.length;
  private bytes = Buffer.concat([OPENING], 2 * TEXT_SIZE);

  add(bytes: Uint8Array): void {
    const length = this.length + bytes.length;
    if (length > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * length);
    this.bytes.set(bytes, this.length);
    this.length = length;
  }

  take(): Uint8Array {
    this.add(CLOSING);
    const content = this.bytes.subarray(0, this.length);
    this.length = OPENING.length;
    return content;
  }
}

export function scriptOf(value: object): string {
  return `${RECEIVER}(${JSON.stringify(value)})\n`;
}

/** Adds each file's number of passages to `counts`. A page that runs on into a file has its own line there again. */
function* textFiles(pages: Uint8Array[], script: Script, counts: number[]): Generator<IndexFile> {
  let count = 0;
  for (const page of pages) {
    // A Buffer finds a byte many times faster.
    const lines = Buffer.from(page.buffer, page.byteOffset, page.length);
    const ownEnd = lines.indexOf(Byte.Newline) + 1;
    let from = ownEnd;
    const addUpTo = (to: number): void => {
      if (to === from) return;
      script.add(page.subarray(0, ownEnd));
      script.add(page.subarray(from, to));
      from = to;
    };
    for (let at = ownEnd; at < page.length; count++) {
      const end = lines.indexOf(Byte.Newline, at) + 1;
      if (count > 0 && script.length + ownEnd + end - from > TEXT_SIZE) {
        addUpTo(at);
        yield [`text${counts.push(count) - 1}.js`, script.take()];
        count = 0;
      }
      at = end;
    }
    addUpTo(page.length);
  }
  if (count > 0) yield [`text${counts.push(count) - 1}.js`, script.take()];
}

/** `pages` are from `passagesOf`. Each file is borrowed until the next. */
export function* filesOfGroup(pages: Uint8Array[], partSize: number): Generator<IndexFile> {
  const script = new Script();
  const { parts, bounds } = termsOf(pages, partSize);
  for (const [i, part] of parts.entries()) {
    script.add(part);
    yield [`terms${i}.js`, script.take()];
  }
  const texts: number[] = [];
  yield* textFiles(pages, script, texts);
  const sizes = [...pages, ...parts].reduce((hash, { length }) => (Math.imul(hash, 31) + length) >>> 0, 0);
  const index: GroupIndex = { bounds, texts, version: sizes.toString(36) };
  yield ['index.js', encodeUtf8(scriptOf(index))];
}
