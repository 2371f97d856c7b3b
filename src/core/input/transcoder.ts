// Reads the encodings that are not UTF-8 with the runtime's decoders, and guards against what those get wrong.
import { Byte } from '../../engine/bytes.ts';
import { encodeUtf8 } from '../utf8.ts';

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

/**
 * Node's decoders lack the common extensions of these encodings. For their characters they give controls or private
 * characters, and no error. `iconv` is the name under which that program reads the file rightly.
 */
const MISREADINGS: Readonly<Record<string, { sign: RegExp; iconv: string }>> = {
  'euc-kr': { sign: /[\x80-\x9f\ue000-\uf8ff]/, iconv: 'CP949' },
  big5: { sign: /[\x80-\x9f\ue000-\uf8ff]/, iconv: 'BIG5-HKSCS' },
  'euc-jp': { sign: /[\x80-\x9f]/, iconv: 'EUC-JP-MS' },
};

/** Node's Shift JIS and IBM866 exchange these three, as IBM's machines did. The first ends a file saved under DOS. */
const EXCHANGED_CONTROLS = '\x1a\x1c\x7f';
const EXCHANGED_CONTROL = new RegExp(`[${EXCHANGED_CONTROLS}]`, 'g');

/** Decodes the chunks of a file that is not UTF-8. */
export class Transcoder {
  /** Set once a chunk held bytes that cannot be read. The text returned for it stops before them. */
  fault: { message: string; hint: string } | undefined = undefined;
  private readonly encoding: string;
  private readonly strict: TextDecoder;
  /** Runs beside the strict one, which cannot say where it failed. */
  private readonly lenient: TextDecoder;
  /** What the decoder makes of EXCHANGED_CONTROLS. */
  private readonly controls: string = EXCHANGED_CONTROLS;

  constructor(encoding: string) {
    this.encoding = encoding;
    // The Encoding Standard reads GBK with this decoder. Node's own for GBK gives private characters for real ones.
    const decoder = encoding === 'gbk' ? 'gb18030' : encoding;
    this.strict = new TextDecoder(decoder, { fatal: true, ignoreBOM: true });
    this.lenient = new TextDecoder(decoder, { ignoreBOM: true });
    if (encoding === 'shift_jis' || encoding === 'ibm866') {
      this.controls = this.lenient.decode(encodeUtf8(EXCHANGED_CONTROLS));
    }
  }

  decode(chunk: Uint8Array, last: boolean): string {
    // Always as a stream: in one call, some releases of Node read windows-1252 as Latin-1.
    let text = this.lenient.decode(chunk, { stream: true }) + (last ? this.lenient.decode() : '');
    if (!this.isValid(chunk, last)) {
      text = text.slice(0, Math.max(0, text.indexOf(REPLACEMENT)));
      this.refuse(`the file is not valid ${this.encoding.toUpperCase()} here`);
    }
    const misread = MISREADINGS[this.encoding]?.sign.exec(text)?.index;
    if (misread !== undefined) {
      text = text.slice(0, misread);
      this.refuse(`the decoder for ${this.encoding.toUpperCase()} would misread the character here`);
    }
    if (this.controls === EXCHANGED_CONTROLS) return text;
    return text.replace(EXCHANGED_CONTROL, (control) => EXCHANGED_CONTROLS[this.controls.indexOf(control)]);
  }

  private isValid(chunk: Uint8Array, last: boolean): boolean {
    try {
      this.strict.decode(chunk, { stream: true });
      if (last) this.strict.decode();
      return true;
    } catch {
      return false;
    }
  }

  private refuse(message: string): void {
    const iconv = MISREADINGS[this.encoding]?.iconv;
    const hint = iconv
      ? `the file may be in another encoding, or use an extension that the decoder lacks; save it as UTF-8, as "iconv -f ${iconv} -t UTF-8" does, or pass the right --encoding`
      : 'the file may be cut short or in another encoding; save it as UTF-8, or pass the right --encoding';
    this.fault = { message, hint };
  }
}

/** What most likely made bytes[at] invalid as UTF-8, and what to do. */
export function explainInvalidUtf8(bytes: Uint8Array, at: number, end: number): string {
  const near = bytes.subarray(Math.max(0, at - 200), Math.min(end, at + 200));
  return near.includes(Byte.Nul)
    ? 'the file may be UTF-16 with no byte order mark, or not text; save it as UTF-8, or pass --encoding utf-16le or utf-16be'
    : 'the file is probably in a legacy encoding such as Windows-1252; save it as UTF-8, or pass --encoding windows-1252';
}
