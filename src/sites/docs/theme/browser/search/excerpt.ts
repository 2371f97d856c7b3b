// Chooses the stretch of a passage that shows most of a query, and marks the query's words in it.
import { element } from '../dom.ts';
import { fitOf, type Query } from './query.ts';
import { piecesOf, wordsOf } from './words.ts';

/** In characters. */
const EXCERPT = 150;
const LEAD_IN = 40;

interface Hit {
  from: number;
  to: number;
  /** Which of the things that are sought it is. */
  sought: number;
}

function hitsIn(text: string, query: Query): Hit[] {
  const hits = wordsOf(text)
    .flatMap(piecesOf)
    .map(({ term, from, to }) => ({
      from,
      to,
      sought: query.sought.findIndex((one) => !one.isExtra && fitOf(one, term) > 0),
    }));
  return hits.filter(({ sought }) => sought >= 0).sort((a, b) => a.from - b.from);
}

function marked(text: string, hits: Hit[], from: number, to: number): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let mark: HTMLElement | undefined;
  let at = from;
  for (const hit of hits) {
    if (hit.to <= at || hit.from >= to) continue;
    if (mark === undefined || hit.from > at) {
      mark = element('mark');
      nodes.push(text.slice(at, hit.from), mark);
    }
    mark.append(text.slice(Math.max(at, hit.from), hit.to));
    at = hit.to;
  }
  return [...nodes, text.slice(at, to)];
}

export function markWords(text: string, query: Query): (Node | string)[] {
  return marked(text, hitsIn(text, query), 0, text.length);
}

/** Moves a place back to the start of its word, or where there are no spaces, of its character. */
function wordStart(text: string, at: number): number {
  const start = text.lastIndexOf(' ', at) + 1;
  return at - start < LEAD_IN / 2 ? start : /[\udc00-\udfff]/.test(text[at]) ? at - 1 : at;
}

export function excerptOf(text: string, query: Query): (Node | string)[] {
  const hits = hitsIn(text, query);
  let [first, most] = [0, 0];
  for (const [i, { from }] of hits.entries()) {
    const near = hits.slice(i, i + 20).filter(({ to }) => to <= from + EXCERPT - LEAD_IN);
    const worth = [...new Set(near.map(({ sought }) => sought))].reduce((sum, at) => sum + query.sought[at].weight, 0);
    if (worth > most) [first, most] = [from, worth];
  }
  const from = first < 1.5 * LEAD_IN ? 0 : wordStart(text, first - LEAD_IN);
  const to = from + EXCERPT + LEAD_IN >= text.length ? text.length : wordStart(text, from + EXCERPT + LEAD_IN / 2);
  return [from > 0 ? '\u2026 ' : '', ...marked(text, hits, from, to), to < text.length ? '\u2026' : ''];
}
