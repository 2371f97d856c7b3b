// Picks a part of an included file, and fits it into the page. No result ends in a line feed.

const HEADING = /^(#{1,6})[ \t]+(.*)/;

function linesOf(text: string): string[] {
  return text.replace(/\n$/, '').split('\n');
}

/** The numbers count from 1, and an empty one is that end of the text. */
export function lineRange(text: string, first: string, last: string): string {
  return linesOf(text)
    .slice(Math.max(0, Number(first) - 1), last === '' ? undefined : Number(last))
    .join('\n');
}

/**
 * The lines between two marks, without the lines of other marks. The first group of `mark` matches in one that ends a
 * part, and the second is the part's name, which an end may leave out.
 */
export function anchoredPart(text: string, name: string, mark: RegExp): string | undefined {
  let part: string[] | undefined;
  let depth = 0;
  for (const line of linesOf(text)) {
    const [found, end, its] = mark.exec(line) ?? [];
    if (found === undefined) part?.push(line);
    else if (part === undefined) part = !end && its === name ? [] : undefined;
    else if (!end) depth++;
    else if (its === name || (depth-- === 0 && !its)) break;
  }
  return part?.join('\n');
}

/** A heading and all that is under it. `name` is its text or its id. */
export function sectionUnder(text: string, name: string): string | undefined {
  const lettersOf = (words: string): string => words.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const part: string[] = [];
  let level = 0;
  let isInFence = false;
  for (const line of linesOf(text)) {
    if (/^\s*(```|~~~)/.test(line)) isInFence = !isInFence;
    const [, signs, words] = (isInFence ? null : HEADING.exec(line)) ?? [];
    if (signs !== undefined && signs.length <= level) break;
    if (signs !== undefined && level === 0 && (lettersOf(words) === lettersOf(name) || words.includes(`{#${name}}`)))
      level = signs.length;
    if (level > 0) part.push(line);
  }
  return level > 0 ? part.join('\n') : undefined;
}

/** The block that ends in `mark`, such as `^intro`, or that stands before it. Of a list, it is one item. */
export function blockNamed(text: string, mark: string): string | undefined {
  const blocks = withoutFrontMatter(text).split(/\n\s*\n/);
  const isMarked = (line: string): boolean => line.trimEnd().endsWith(mark);
  const at = blocks.findIndex((block) => block.split('\n').some(isMarked));
  if (at < 0) return undefined;
  if (blocks[at].trim() === mark) return blocks[at - 1];
  return blocks[at].split('\n').find((line) => isMarked(line) && /^\s*([-*+]|\d+\.) /.test(line)) ?? blocks[at];
}

export function withoutFrontMatter(text: string): string {
  return text.replace(/^---\n(?:[\s\S]*?\n)?---(?:\n|$)/, '').replace(/\n$/, '');
}

export function indent(text: string, margin: string): string {
  return margin + text.replaceAll('\n', `\n${margin}`);
}

export function dedent(text: string): string {
  const lines = text.split('\n');
  const least = lines.reduce((width, line) => (line.trim() ? Math.min(width, line.search(/\S/)) : width), Infinity);
  return lines.map((line) => line.slice(least)).join('\n');
}

export function fenced(code: string, info: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${info}\n${code}\n${fence}`;
}
