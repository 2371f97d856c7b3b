// The host's side of the engine's indexer: a page becomes its passages, and a group's passages become its terms.
import { fileError } from '../../../core/diagnostic.ts';
import type { Engine, Listener } from '../../../core/engine/engine.ts';
import { dropSpentEngines, engineFor } from '../../../core/engine/load.ts';
import { decodeText } from '../../../core/html/text.ts';
import { MAX_BYTES_PER_UNIT } from '../../../core/utf8.ts';
import type * as IndexerExports from '../../../engine/indexer/main.ts';
import source from '../../../engine/indexer/main.ts?engine';
import { Kind, Request } from '../../../engine/indexer/protocol.ts';
import { foldCharacter } from './fold.ts';

type Indexer = Engine<typeof IndexerExports>;

/** Of a larger page, only so much HTML can be searched. */
const MOST_HTML = 16 << 20;
const LONGEST_TITLE = 200;
const LONGEST_TRAIL = 3;

function codePointOf(entity: string): number {
  const text = decodeText(entity);
  return text === entity ? 0 : (text.codePointAt(0) ?? 0);
}

const LISTENER: Pick<Listener, 'ask' | 'stopped'> = {
  ask: (request, [value]) =>
    request === Request.DecodeEntity ? codePointOf(value as string) : foldCharacter(value as number),
  stopped: (isOutOfMemory, cause) =>
    isOutOfMemory
      ? fileError('limit-memory', 'the search index needs more memory than the engine can have', undefined)
      : fileError('internal', `millrace met a fault of its own in the search index (${cause.message})`),
};

function field(text: string): string {
  return text.slice(0, LONGEST_TITLE).replace(/[\t\n\r\\`$]/g, (found) => (found < ' ' ? ' ' : `\\${found}`));
}

/** `url` is percent-encoded, `trail` and `title` are plain text, and `html` is the page's content without its frame. */
export function passagesOf(url: string, trail: string[], title: string, html: Uint8Array): Uint8Array {
  const engine: Indexer = engineFor(source);
  const { exports } = engine;
  const way = field(trail.slice(-LONGEST_TRAIL).join(' \u203a '));
  const line = `${String.fromCharCode(Kind.Page)}${url}\t${way}\t${field(title)}\n`;
  const content = html.subarray(0, MOST_HTML);
  return engine.run(LISTENER as Listener, () => {
    const input = exports.reserveInput(line.length * MAX_BYTES_PER_UNIT + content.length);
    const htmlFrom = engine.putText(input, 0, line);
    engine.put(input, htmlFrom, content);
    const length = exports.readPassages(htmlFrom, htmlFrom + content.length);
    return engine.view(exports.passageBytes(), 0, length).slice();
  });
}

/** The parts are borrowed, and good until the indexer is next used. */
export function termsOf(pages: Uint8Array[], partSize: number): { parts: Uint8Array[]; bounds: string } {
  const engine: Indexer = engineFor(source);
  const { exports } = engine;
  const terms = engine.run(LISTENER as Listener, () => {
    exports.startGroup();
    for (const page of pages) {
      engine.put(exports.reserveInput(page.length), 0, page);
      exports.addPage(page.length);
    }
    const count = exports.endGroup(partSize);
    const ends = [...engine.copyInts(exports.partEnds(), count)];
    return {
      parts: ends.map((end, i) => engine.view(exports.entryBytes(), ends[i - 1] ?? 0, end)),
      bounds: engine.text(exports.boundBytes(), 0, exports.boundsLength()),
    };
  });
  dropSpentEngines();
  return terms;
}
