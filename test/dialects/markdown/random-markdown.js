// Short documents that are dense in syntax, for comparing with other implementations.

const PREFIXES = ['> ', '>', '- ', '- ', '* ', '+ ', '1. ', '2) ', '-\t', '-   ', ' ', '  ', '  ', '   ', '    ', '\t'];

const LINES = [
  ...['', '', '', '', '', '', '-', '1.', '---'],
  ...['===', '* * *', '___', '```', '```', '~~~', '````js x', '#', '## a ##'],
  ...['<div>', '</div>', '<pre>', '</pre>', '<!-- a', 'a -->', '<?a?>', '<b c="d">', '<![CDATA[', ']]>'],
  ...['[a]: /u', '[B]: <v w> "t"', '[c]:', '/x', '"t"', "[a b]: y 't", "u'"],
];

const INLINES = [
  ...['a', 'a', 'b', 'word', ' ', ' ', ' ', '  ', '.', ','],
  ...['!', '"', ':', '(', ')', 'é', '水', '“', '\u00a0', '#', '-'],
  ...['*', '*', '**', '***', '_', '_', '__', '*a*', '**b**', '_a_', '`', '``', '`a`', '\\', '\\*', '\\[', '\\`'],
  ...['[', '[', ']', ']', '![', '[a]', '[b]'],
  ...['[]', '[a b]', '](/u)', '](<u v> "t")', '](u (t))', '](', '](a\\)b&amp;c)'],
  ...['[a](https://b/c)', '](https://', '_a b_', '__a__'],
  ...['<', '>', '<a>', '</a>', '<a b="', '">', '<!-- c -->'],
  ...['<ab:c>', '<a@b.c>', '&', '&amp;', '&#35;', '&ouml;', '&no;'],
];

const GFM_LINES = [
  ...['| a | b |', 'a | b', '|-|-|', '|-|-|', ':-|-:', '| :-: |', '|a|', '-|-', '|', '||', '| `\\|` | c \\| d |'],
  ...['- [ ] a', '- [x] b', '1. [X] ', '[^1]: note', '[^n]:', '[^N]: *b* [^1]', 'a[^1] b[^n]'],
];

const GFM_INLINES = [
  ...['~', '~', '~~', '~~', '~~~', '~~a~~', '|', '|', '\\|'],
  ...['[^1]', '[^n]', '[^x]', '[ ] ', '[x] ', '@', '/', '?', ';'],
  ...['www.', 'www.a.b', 'http://', 'https://a.b/c', 'FTP://a_b.c'],
  ...['a@b.c', 'a.b+c@d-e.f', 'mailto:', 'xmpp:', '&#64;'],
];

function document(random, lines, inlines) {
  const some = (most, pieces) => Array.from({ length: random.between(0, most) }, () => random.pick(pieces)).join('');
  const isMostlyInline = random.chance(0.4);
  const line = () =>
    isMostlyInline
      ? random.chance(0.15)
        ? random.pick(lines)
        : some(14, inlines)
      : some(random.pick([0, 1, 3]), PREFIXES) + (random.chance(0.6) ? random.pick(lines) : some(4, inlines));
  return `${Array.from({ length: random.between(1, isMostlyInline ? 4 : 9) }, line).join('\n')}\n`;
}

export function randomCommonMark(random) {
  return document(random, LINES, INLINES);
}

export function randomGfm(random) {
  return document(random, [...LINES, ...GFM_LINES, ...GFM_LINES], [...INLINES, ...GFM_INLINES, ...GFM_INLINES]);
}
