// What the commands print: standard output and error, colours, and users' text made fit for a log.
import { Descriptor, isTerminal, writeAll } from '../system/descriptors.ts';
import { errorCode, withFile } from '../system/files.ts';

/** Thrown when whoever reads standard output has gone, as `head` does. The command then ends quietly. */
export class ReaderGone extends Error {}

export function writeOut(content: string | Uint8Array): void {
  withFile('write', '<stdout>', () => {
    try {
      writeAll(Descriptor.Output, content);
    } catch (error) {
      throw errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET' ? new ReaderGone() : error;
    }
  });
}

export function writeError(content: string | Uint8Array): void {
  try {
    writeAll(Descriptor.Error, content);
  } catch {
    // There is nowhere left to report it.
  }
}

const STYLES = { bold: 1, dim: 2, underline: 4, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** Colours text for a terminal, unless NO_COLOR is set. For anything else it leaves the text as it is. */
export function paintFor(descriptor: Descriptor): Paint {
  const hasColour = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(descriptor);
  return hasColour ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : (_, text) => text;
}

/** Control characters but the tab, Unicode's line and paragraph separators, and what reorders the text around it. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu;

/** Users' text for one line of a log: it cannot start another, or drive the terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === '\n' ? '\\n' : '\ufffd'));
}

/** As `printable`, for a path that starts its line, where a CI runner would take `::` for a command. */
export function printablePath(file: string): string {
  return printable(/^\s*::/.test(file) ? `./${file}` : file);
}

/** Text whose line feeds are ours, or a program's. */
export function printableLines(text: string, separator: string = '\n'): string {
  return text.split(/\r?\n/).map(printable).join(separator);
}

/** The same JSON, with escapes for the unprintable characters that `JSON.stringify` leaves in strings. */
export function printableJson(json: string): string {
  return json.replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
