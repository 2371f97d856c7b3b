import { Byte } from '../bytes.ts';

const REPLACEMENT = '\ufffd';

/** The standard name of an encoding. Throws a TypeError for one that the runtime does not know. */
export function resolveEncoding(label: string): string {
  try {
    // Node spells these without the hyphen, and TextDecoder does not take that.
    return new TextDecoder(label.replace(/^utf(16[lb]e|16)$/i, 'utf-$1')).encoding;
  } catch {
    throw new TypeError(`unknown encoding "${label}"; try utf-8, utf-16le, utf-16be, windows-1252 or shift_jis`);
  }
}

/** Decodes the chunks of a file that is not UTF-8. */
export class Transcoder {
  readonly encoding: string;
  /** Set once a chunk held bytes that the encoding does not allow. The text returned for it stops before them. */
  failed = false;
  private readonly strict: TextDecoder;
  /** Runs beside the strict one, which cannot say where it failed. */
  private readonly lenient: TextDecoder;

  constructor(encoding: string) {
    this.encoding = encoding;
    this.strict = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    this.lenient = new TextDecoder(encoding, { ignoreBOM: true });
  }

  decode(chunk: Uint8Array, last: boolean): string {
    // Always as a stream: in one call, some releases of Node read windows-1252 as Latin-1.
    const text = this.lenient.decode(chunk, { stream: true }) + (last ? this.lenient.decode() : '');
    try {
      this.strict.decode(chunk, { stream: true });
      if (last) this.strict.decode();
      return text;
    } catch {
      this.failed = true;
      return text.slice(0, Math.max(0, text.indexOf(REPLACEMENT)));
    }
  }
}

/** What most likely made bytes[at] invalid as UTF-8, and what to do. */
export function explainInvalidUtf8(bytes: Uint8Array, at: number, end: number): string {
  const near = bytes.subarray(Math.max(0, at - 200), Math.min(end, at + 200));
  return near.includes(Byte.Nul)
    ? 'the file may be UTF-16 with no byte order mark, or not text; save it as UTF-8, or pass --encoding utf-16le or utf-16be'
    : 'the file is probably in a legacy encoding such as Windows-1252; save it as UTF-8, or pass --encoding windows-1252';
}
