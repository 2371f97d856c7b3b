// The frame of a Rhino site's pages: the user's template, with placeholders such as %%TITLE%%.
import type { Output } from '../../core/output.ts';
import type { Page } from '../../core/page.ts';
import type { Header } from '../../dialects/rhino/header.ts';
import { HEADER_FIELDS } from '../../dialects/rhino/scanner/protocol.ts';
import { SlottedFrame } from '../../page/slotted-frame.ts';

const PLACEHOLDER = new RegExp(`%%(CONTENT|TIMESTAMP|${HEADER_FIELDS.join('|')})%%`);
const SAFE_ESCAPES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

export class Template extends SlottedFrame {
  private readonly stamp: string;

  constructor(text: string, time: Date) {
    super(text.split(PLACEHOLDER), 'CONTENT');
    this.stamp = `\t<!--\n\tPowered by millrace\n\tTimestamp: ${time.toISOString().replace(/\..*/, '')}-->`;
  }

  protected writeSlot(out: Output, { doc }: Page, name: string): void {
    if (name === 'TIMESTAMP') out.string(this.stamp);
    else out.string(escapeField(name, (doc.meta as Header)[name], doc.safe));
  }
}

function escapeField(field: string, value: string, isSafe: boolean): string {
  if (isSafe) return value.replace(/[<>"']/g, (character) => SAFE_ESCAPES[character]);
  return field === 'DESCRIPTION' || field === 'TAGS' ? value.replaceAll('"', '&quot;') : value;
}
