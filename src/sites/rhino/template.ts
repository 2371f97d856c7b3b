import { Output } from '../../core/output.ts';
import { encodeUtf8 } from '../../core/utf8.ts';
import { HEADER_FIELDS, type Header } from '../../dialects/rhino/header.ts';

type Placeholder = keyof Header | 'CONTENT';

const PLACEHOLDER = new RegExp(`%%(CONTENT|TIMESTAMP|${HEADER_FIELDS.join('|')})%%`);
const SAFE_ESCAPES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** The user's template, split once at its placeholders. */
export class Template {
  private readonly parts: (Uint8Array | Placeholder)[];
  private readonly isSafe: boolean;
  private readonly page = new Output();

  constructor(text: string, time: Date, isSafe: boolean) {
    const stamp = `\t<!--\n\tPowered by millrace\n\tTimestamp: ${time.toISOString().replace(/\..*/, '')}-->`;
    this.isSafe = isSafe;
    this.parts = text.split(PLACEHOLDER).map((part, i) => {
      if (i % 2 === 0) return encodeUtf8(part);
      return part === 'TIMESTAMP' ? encodeUtf8(stamp) : (part as Placeholder);
    });
  }

  /** The page is good until the next call. */
  fill(header: Header, content: Uint8Array): Uint8Array {
    const { page } = this;
    page.length = 0;
    for (const part of this.parts) {
      if (typeof part !== 'string') page.append(part);
      else if (part === 'CONTENT') page.append(content);
      else page.string(this.escape(part, header[part]));
    }
    return page.contents();
  }

  private escape(field: keyof Header, value: string): string {
    if (this.isSafe) return value.replace(/[<>"']/g, (character) => SAFE_ESCAPES[character]);
    return field === 'DESCRIPTION' || field === 'TAGS' ? value.replaceAll('"', '&quot;') : value;
  }
}
