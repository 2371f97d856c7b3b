// Warns of what looks like front matter, and is shown as Markdown. It changes no byte of the output.
import { DATA_LIMITS } from '../../core/data/data.ts';
import type { Doc } from '../../core/doc.ts';
import { UNSETTLED } from '../../engine/scanner.ts';
import { type Block, TomlBlock, YamlBlock } from './front-matter-lines.ts';
import { CODE, type Lines, NEARLY_A_FENCE, NO_FRONT_MATTER } from './opening-lines.ts';

/** Nobody types this many by mistake. */
const LONG_RULE = '------';

/** `opener` is the first line that is not empty. Returns NO_FRONT_MATTER, or UNSETTLED. */
export function warnOfNearFrontMatter(doc: Doc, lines: Lines, opener: string): number {
  if (opener[0] === '{') return warnOfJson(doc, lines, opener);
  const isNear = NEARLY_A_FENCE.test(opener) && !opener.includes(LONG_RULE);
  return isNear ? warnOfOpener(doc, lines, opener) : NO_FRONT_MATTER;
}

/** Entries between two lines of which the first is not quite a fence. */
function warnOfOpener(doc: Doc, lines: Lines, opener: string): number {
  const openerAt = lines.from;
  const isToml = /\+|toml/.test(opener);
  const block: Block = isToml ? new TomlBlock() : new YamlBlock();
  let line = lines.next();
  while (line !== undefined && !NEARLY_A_FENCE.test(line) && block.accepts(line)) line = lines.next();
  if (line === undefined) return lines.mayGoOn ? UNSETTLED : NO_FRONT_MATTER;
  if (block.beganAsData && NEARLY_A_FENCE.test(line)) {
    const hint = `open and close front matter with lines of exactly "${isToml ? '+++' : '---'}", not indented`;
    doc.warn(
      CODE,
      openerAt,
      'this looks like front matter, but is shown as Markdown: this line does not open it',
      hint,
    );
  }
  return NO_FRONT_MATTER;
}

/** Hugo takes a bare JSON object for front matter. It stays in the page here, as it may be what the page is about. */
function warnOfJson(doc: Doc, lines: Lines, opener: string): number {
  const { from } = lines;
  if (!/^\{\s*(?:"|$)/.test(opener)) return NO_FRONT_MATTER;
  const isInside = (line: string): boolean => line[0] !== '}' && /^(?:[\s"\]]|$)/.test(line);
  if (!opener.endsWith('}')) {
    let line = lines.next();
    while (line !== undefined && isInside(line) && lines.to - from <= DATA_LIMITS.bytes) line = lines.next();
    if (line === undefined && lines.mayGoOn) return UNSETTLED;
  }
  if (lines.to - from <= DATA_LIMITS.bytes && isJson(lines.text(from, lines.to))) {
    const hint = 'to make it front matter, put a line of "---" above it and another below';
    doc.warn(CODE, from, 'this JSON object looks like front matter, but is shown as Markdown', hint);
  }
  return NO_FRONT_MATTER;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
