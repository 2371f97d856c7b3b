// annaScript's inline rules in their plainest form: strings, recursion, and a fresh search for every closer.
const MARKERS = {
  '*': ['<em>', '</em>'],
  '**': ['<strong>', '</strong>'],
  '***': ['<strong><em>', '</em></strong>'],
  '==': ['<mark>', '</mark>'],
  '^^': ['<sup>', '</sup>'],
  ',,': ['<sub>', '</sub>'],
  _: ['<u>', '</u>'],
};

/** Every operator, and the named symbols that overlap one another or a math form. */
export const SYMBOLS = Object.fromEntries(
  String.raw`<-> ↔|-> →|=> ⇒|<=> ⇔|<= ≤|>= ≥|!= ≠|~ ≈|~~ ≈|+- ±|-+ ∓|<x> ×|<*> •|-- –|--- —|\in ∈|\int ∫|\Z ℤ|\Z- ℤ⁻|\R ℝ|\R+ ℝ⁺|\P ℙ|\Pi Π|\back ⌫`
    .split('|')
    .map((pair) => pair.split(' ')),
);

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#x27;' };
const escaped = (text) => text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
const codeAt = (text) => /^`[^`]+`/.exec(text)?.[0];

/** The length of `text` up to the first character outside code spans that `isEnd` accepts, or 0. */
function lengthUntil(text, isEnd) {
  for (let at = 0; at < text.length; at += codeAt(text.slice(at))?.length ?? 1) if (isEnd(text[at])) return at;
  return 0;
}

function argumentAt(text) {
  if (text[0] !== '{') return '';
  let depth = 1;
  const isEnd = (character) => {
    depth += { '{': 1, '}': -1 }[character] ?? 0;
    return depth === 0;
  };
  return text.slice(1, 1 + lengthUntil(text.slice(1), isEnd));
}

function linkAt(text) {
  const label = text.slice(1, 1 + lengthUntil(text.slice(1), (character) => character === ']'));
  const url = label && /^\]\(([^)]+)\)/.exec(text.slice(1 + label.length))?.[1];
  if (!url) return undefined;
  const href = /^javascript:/i.test(url.replace(/[^!-\uffff]/g, '')) ? '#' : escaped(url);
  return [`[${label}](${url})`, `<a href="${href}" TARGET="_blank">${inline(label)}</a>`];
}

function mathAt(text) {
  const name = /^\\(frac|sqrt|bar)/.exec(text)?.[0];
  const first = name && argumentAt(text.slice(name.length));
  if (!first) return undefined;
  const source = `${name}{${first}}`;
  if (name !== '\\frac')
    return [source, `${name === '\\sqrt' ? '√' : ''}<span class="overline">${inline(first)}</span>`];
  const second = argumentAt(text.slice(source.length));
  const html = `<span class="frac"><span>${inline(first)}</span><span class="bottom">${inline(second)}</span></span>`;
  return second ? [`${source}{${second}}`, html] : undefined;
}

const fits = (text, token) =>
  text.startsWith(token) && !(/[-=]$/.test(token) && token !== '\\Z-' && text[token.length] === '>');

/** `[source, html]` for the code span, link, math form or symbol that starts `text`. */
function formAt(text) {
  const code = codeAt(text);
  if (code) return [code, `<code>${escaped(code.slice(1, -1))}</code>`];
  if (text[0] === '[') return linkAt(text);
  const symbols = Object.entries(SYMBOLS).filter(([token]) => fits(text, token));
  return mathAt(text) ?? symbols.sort(([a], [b]) => b.length - a.length)[0];
}

/** The markers that a run of stars stands for. */
function markersFor(run, rest, open) {
  if (run.length < 3) return [run];
  if (run.length > 3) return run.length === 4 && open.includes('**') ? ['**', '**'] : [];
  const openStars = open.filter((marker) => marker === '*' || marker === '**');
  const next = /\*+/.exec(rest)?.[0];
  if (open.includes('***')) return ['***'];
  if (openStars.length === 2) return openStars.reverse();
  if (next === '***') return ['***'];
  if (openStars.length === 1) return openStars[0] === '*' ? ['*', '**'] : ['**', '*'];
  return next === '**' ? ['*', '**'] : ['**', '*'];
}

export function inline(text) {
  const parts = [];
  const open = [];
  const toggle = (marker) => {
    const index = open.findIndex((opener) => opener.marker === marker);
    if (index < 0) return open.push({ marker, part: parts.push(marker) - 1 });
    parts[open.splice(index)[0].part] = MARKERS[marker][0];
    return parts.push(MARKERS[marker][1]);
  };
  let rest = text;
  const take = (source, html) => {
    if (html !== undefined) parts.push(html);
    rest = rest.slice(source.length);
  };
  while (rest !== '') {
    const form = formAt(rest);
    const run = /^\*+/.exec(rest)?.[0];
    const marker = ['==', '^^', ',,', '_'].find((token) => fits(rest, token));
    const isEmpty = open.some((opener) => opener.marker === marker && opener.part === parts.length - 1);
    if (form) {
      take(...form);
    } else if (run) {
      const markers = markersFor(
        run,
        rest.slice(run.length),
        open.map((opener) => opener.marker),
      );
      markers.forEach(toggle);
      take(run, markers.length === 0 ? run : undefined);
    } else if (marker && !isEmpty) {
      toggle(marker);
      take(marker);
    } else {
      take(rest[0], escaped(rest[0]));
    }
  }
  return parts.join('');
}

const trim = (text) => text.replace(/^[ \t\n]+|[ \t\n]+$/g, '');

export function paragraphText(lines) {
  return lines.map(trim).join(' ');
}

export function macroBodyText(lines) {
  const kept = lines
    .filter((line) => trim(line) !== '')
    .map((line) => (/^[ \t]*(\/\/|#{1,6}[ \t]|::|\|)/.test(line) ? trim(line) : line))
    .map((line) => (line.startsWith('@') ? line : line.replace(/[ \t]+$/, '')));
  return trim(kept.join('\n'));
}
