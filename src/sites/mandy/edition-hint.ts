// Notices a page that is built as the manual describes, but seems to be written for the program.
import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import { decodeText } from '../../core/input/decode-text.ts';
import { placeInText } from '../../core/locator.ts';
import { Byte, startsWith } from '../../engine/bytes.ts';
import type { SourceFile } from './jmu-file.ts';

const HINT =
  'if the site was made for the original mandy, pass --jirai-edition program or add "jirai_edition" >~< "program" ' +
  'to config.jmu; choose "manual" to keep this output';
const ESCAPED_ENTITY = /^&amp;([a-z][a-z\d]+|#\d+|#x[\da-f]+);/i;
const LONGEST_ESCAPED_ENTITY = '&amp;CounterClockwiseContourIntegral;'.length;
const AMPERSAND = Buffer.from('&amp;');
/** The search stops at each first byte, and prose has far more of `h` than of `=`. */
const ROOTED_VALUE = Buffer.from('="/');

/** Something in a page's HTML that only the program would have made sense of. */
interface Sign {
  /** How a source would spell it. */
  text: string;
  message: string;
}

function findEntity(html: Buffer): Sign | undefined {
  for (let at = html.indexOf(AMPERSAND); at >= 0; at = html.indexOf(AMPERSAND, at + 1)) {
    if (html[at + AMPERSAND.length] === Byte.Space) continue;
    const name = ESCAPED_ENTITY.exec(html.toString('latin1', at, at + LONGEST_ESCAPED_ENTITY))?.[1];
    if (name !== undefined) return { text: `&${name};`, message: `&${name}; is shown as it is written` };
  }
  return undefined;
}

export class EditionHinter {
  private readonly outputs: Set<string>;
  private readonly encoding: string | undefined;

  /** `outputs` are all the files of the site. */
  constructor(outputs: string[], encoding: string | undefined) {
    this.outputs = new Set(outputs);
    this.encoding = encoding;
  }

  /** At most one warning for the HTML made from `source`. */
  judge(html: Uint8Array, source: SourceFile): Diagnostic | undefined {
    const bytes = Buffer.from(html.buffer, html.byteOffset, html.length);
    const sign = this.findShortLink(bytes) ?? findEntity(bytes);
    if (sign === undefined) return undefined;
    const text = decodeText(source.bytes, source.filename, this.encoding);
    const index = text.indexOf(sign.text);
    const place = index < 0 ? undefined : placeInText(text, index);
    return createDiagnostic('warning', 'mandy-edition', sign.message, source.filename, place, HINT);
  }

  /** A link to /P, where the site has P.html and nothing that a server would give for /P itself. */
  private findShortLink(html: Buffer): Sign | undefined {
    const { outputs } = this;
    for (let at = html.indexOf(ROOTED_VALUE); at >= 0; at = html.indexOf(ROOTED_VALUE, at + 1)) {
      if (at < 'href'.length || !startsWith(html, at - 'href'.length, at, 'href')) continue;
      const from = at + ROOTED_VALUE.length;
      const url = html.toString('utf8', from, html.indexOf(Byte.Quote, from));
      if (outputs.has(url)) continue;
      const page = url.replace(/\/?([?#].*)?$/, '');
      if (outputs.has(`${page}.html`) && !outputs.has(page) && !outputs.has(`${page}/index.html`)) {
        return { text: `[/${url}]`, message: `a link leads to /${page}, but that page is /${page}.html` };
      }
    }
    return undefined;
  }
}
