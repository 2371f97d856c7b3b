// Calls the hooks that replace a whole element, from the HTML that the scanner wrote for it.
import type { AsyncHooks } from '../../core/hooks.ts';
import { decodeText, withoutTags } from '../../core/html/text.ts';
import type { Mark } from '../../core/scanner.ts';
import { MarkKind } from '../../engine/marks.ts';
import { wordsOf } from '../../page/headings.ts';
import { OpeningTag } from './tags.ts';

/** `info` is the fence's info string. Round the `<pre>` there may be a title. */
function describeCode(html: string, info: string): { code: string; language: string; meta: string } {
  const from = Math.max(0, html.indexOf('<pre'));
  const to = html.lastIndexOf('</pre>');
  const pre = html.slice(from, to < 0 ? undefined : to);
  const named = /^<pre[^<>]*><code[^<>]* class="language-([^" ]*)/.exec(pre)?.[1];
  const language = named === undefined ? (/^[^\s{]*/.exec(info)?.[0] ?? '') : decodeText(named);
  const meta = (info.startsWith(language) ? info.slice(language.length) : info).replace(/^,/, '').trim();
  return { code: withoutTags(pre), language, meta };
}

/** What the hook for the element that `mark` opens returns. */
export function callForMarked(hooks: AsyncHooks, { kind, note }: Mark, html: string): unknown {
  if (kind === MarkKind.Code) return hooks.code?.(describeCode(html, note));
  if (kind !== MarkKind.Math) return hooks.html?.({ html, block: kind === MarkKind.HtmlBlock });
  const display = /^<[^<>]*math-display/.test(html);
  return hooks.math?.({ tex: withoutTags(html.slice(0, html.lastIndexOf('<'))), display });
}

export function callForHeading(hooks: AsyncHooks, element: string): unknown {
  const contentFrom = element.indexOf('>') + 1;
  const html = element.slice(contentFrom, element.lastIndexOf('<'));
  const id = new OpeningTag(element.slice(0, contentFrom)).value('id');
  return hooks.heading?.({ level: Number(element[2]), id, text: decodeText(wordsOf(html)), html });
}
