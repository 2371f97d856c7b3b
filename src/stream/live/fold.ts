// Keeps a draft's source short while a block is long, or output is held. Part of the source can be left out if that
// only takes one stretch out of its HTML, which is then kept as it is. Trying it is the proof, in any language.

/** source[from, to) can go. Its HTML was html[htmlFrom, htmlTo). */
export interface Fold {
  from: number;
  to: number;
  html: string;
  htmlFrom: number;
  htmlTo: number;
}

/** What a line starts with, up to its words. */
const OPENING = /[ \t>]*(?:[^\s\w]|\d+(?=[.)]))?/y;
const MOST_TRIES = 3;

function shapeAt(source: string, at: number): string {
  OPENING.lastIndex = at;
  return (OPENING.exec(source) as RegExpExecArray)[0].replace(/\d+/, '0');
}

function lineBefore(source: string, at: number): number {
  return at < 2 ? 0 : source.lastIndexOf('\n', at - 2) + 1;
}

/** Ranges of whole lines: all before the last outermost block, or those between a late line and an early one like it. */
export function* lineRanges(source: string, codeFrom: number): Generator<[number, number]> {
  const last = lineBefore(source, source.length);
  let block = codeFrom > 0 ? lineBefore(source, codeFrom) : last;
  while (block > 0 && (source[block - 2] !== '\n' || source[block] <= ' ')) block = lineBefore(source, block);
  if (block > 0) yield [0, block];
  if (codeFrom > 0) yield [codeFrom, last];
  const tried: string[] = [];
  for (let to = codeFrom > 0 ? lineBefore(source, codeFrom) : last; to > 0; to = lineBefore(source, to)) {
    const shape = shapeAt(source, to);
    if (source[to] === '\n' || tried.includes(shape)) continue;
    if (tried.push(shape) > MOST_TRIES) return;
    // The first lines of a block say what it is, so they stay.
    for (let from = source.indexOf('\n') + 1, tries = 0; from < to && tries < MOST_TRIES; ) {
      if (source[from] !== '\n' && shapeAt(source, from) === shape && ++tries) yield [from, to];
      from = source.indexOf('\n', from) + 1;
    }
  }
}

/** The words of a long last line, between its first and its last. */
export function* wordRanges(source: string): Generator<[number, number]> {
  const line = source.lastIndexOf('\n') + 1;
  const to = source.lastIndexOf(' ', source.length - 16);
  const gaps = /(?<=[\p{L}.,]) /gu;
  gaps.lastIndex = line;
  for (let tries = 0; tries < MOST_TRIES * 2; tries++) {
    const from = gaps.exec(source)?.index ?? to;
    if (from >= to) return;
    yield [from, to];
  }
}

function isInTag(html: string, at: number): boolean {
  return at > 0 && html.lastIndexOf('<', at - 1) > html.lastIndexOf('>', at - 1);
}

/** The first range that can go. The HTML before `shownFrom` is not in use, so a stretch must end after it. */
export function findFold(
  source: string,
  ranges: Iterable<[number, number]>,
  shownFrom: number,
  compile: (source: string) => string | undefined,
): Fold | undefined {
  let html: string | undefined;
  for (const [from, to] of ranges) {
    if (to - from < source.length >> 2) continue;
    html ??= compile(source);
    const shorter = compile(source.slice(0, from) + source.slice(to));
    if (html === undefined) return undefined;
    if (shorter === undefined || shorter.length > html.length) continue;
    const cut = html.length - shorter.length;
    let at = 0;
    if (cut < shownFrom || !html.endsWith(shorter)) {
      if (from === 0) continue;
      at = shorter.length;
      while (at > 0 && at + cut > shownFrom && shorter.charCodeAt(at - 1) === html.charCodeAt(at + cut - 1)) at--;
      while (at < shorter.length && (!'< \n'.includes(shorter[at]) || isInTag(shorter, at) || isInTag(html, at + cut)))
        at++;
      if (at === shorter.length || !html.startsWith(shorter.slice(0, at))) continue;
    }
    return { from, to, html, htmlFrom: at, htmlTo: at + cut };
  }
  return undefined;
}
