import { EXTENSIONS } from '../../../bench/workloads/extensions.js';

const pieces = [
  ...['*', '**', '_', '`', '``', '[', ']', '![', '](/u)', '](<u> "t")', '[a]', '[b]', '&amp;', '&#0;', 'a\0', '  \n'],
  ...['\n> ', '\n- ', '\n  - ', '\n1. ', '\n  ', '\n    ', '\n# ', '\n===\n', '\n---\n', '\n```\n', '\n~~~ js\n'],
  ...['\n<div>', '\n<!--', '-->', '<b>', '<ab:c>', '\n\n[a]: /u "t"\n', '\n[b]:\n', '- ', '> ', '\n>\n'],
];

const gfmPieces = [
  ...['~', '~~', '|', '\\|', '\n|a|b|\n|-|:-:|\n', '\n- [x] ', 'www.a.b', 'http://a', 'a@b.c', '---\nk: v\n'],
  ...['[^1]', '[^n]', '\n[^1]: ', '\n\n[^n]: note\n', '[^1]|[a]'],
];

const blockExtensionPieces = [
  ...['$$', '\n$$\n', '\n\\[', '\\]\n', '\n~~~math\n', '\n: ', '\nterm\n\n:   ', ' {#i .c}\n', '\n{: k=v}\n'],
  ...[
    '\n::: tip ',
    '\n::::a[',
    '\n:::\n',
    '\n::::\n',
    '\n!!! a\n    ',
    '\n???+ a "',
    '"\n',
    '\n> [!a]- ',
    '\n> [!a]\n',
  ],
  ...[
    '\n=== "a"\n    ',
    '\n::: code-group\n',
    '\n~~~ js{1} title="',
    '\n<div markdown>',
    '\n<p markdown=1>',
    '</div>\n',
  ],
];

const traps = [
  (text) => `\n\n${text}\n\na ${text}`,
  (text) => `\n\n[a](${text}) [a](<${text}>) <${text}>`,
  (text) => `\n\n![${text}](<${text}> '${text}') [a](b (${text})) [a](b "${text}")`,
  (text) => `\n\n[r] ![r]\n\n[r]: <${text}> "${text}"\n`,
  (text) => `\n\n~~~${text}\n${text}\n~~~\n\n# ${text}\n`,
  (text) => `\n\n<div ${text}>\n\n> <a href="${text}">\n`,
];

const gfmTraps = [
  (text) => `\n\n[^${text}]\n\n[^${text}]: ${text}\n`,
  (text) => `\n\nwww.a.b/${text} http://a/${text} ${text}@a.b\n\n|${text}|\n|-|\n`,
  (text) => `---\ntitle: ${JSON.stringify(text)}\n---\na\n`,
];

const blockExtensionTraps = [
  (text) => `\n\n$$${text}$$\n\n~~~math\n${text}\n~~~\n\n${text}\n: ${text}\n`,
  (text) => `\n\n::: ${text}\n:::a[${text}]{${text}}\n:::\n!!! a ${text} "${text}"\n> [!${text}] ${text}\n`,
  (text) => `\n\n=== "${text}"\n::: code-group\n~~~${text} [${text}]\n~~~\n:::\n`,
  (text) => `\n\n# a {#${text}}\n\n- a\n  {b='${text}' onclick=a}\n\n~~~{.a style="${text}" title='${text}'}\n~~~\n`,
  (text) => `\n\n<div markdown ${text}>${text}\n</div>\n\n<div markdown onclick="${text}">\n`,
];

const spanPieces = [
  ...[
    '$',
    '$$',
    '$`',
    '`$',
    '\\(',
    '\\)',
    '\\text{',
    '}',
    '1',
    '[[',
    ']]',
    '![[',
    '#',
    '.png',
    '|9x9',
    '{#i .c k="v"}',
    '{',
  ],
  ...[':tada:', ':', '：', '。', '\ufe01', '--', '...', '<title>', '\n<script>'],
];

const spanTraps = [
  (text) =>
    `\n\n[a](b){${text}} [a](b){k=${text}} ![a](b){width="${text}" .${text}} <http://a>{href='${text}' #${text}}`,
  (text) => `\n\n[[${text}]] [[a#${text}|${text}]] ![[${text}.png|${text}|1x${text}]]`,
  (text) => `\n\n$${text}$ a $$${text}$$ \\(${text}\\) ![$${text}$ [[${text}]]](a)`,
];

export const profiles = [
  {
    dialect: 'gfm',
    options: { extensions: EXTENSIONS },
    pieces: [...pieces, ...gfmPieces, ...spanPieces, ...spanPieces],
    traps: spanTraps,
  },
  { dialect: 'commonmark', pieces, traps },
  { dialect: 'gfm', pieces: [...pieces, ...gfmPieces], traps: [...traps, ...gfmTraps] },
  {
    dialect: 'gfm',
    options: { extensions: EXTENSIONS },
    pieces: [...pieces, ...gfmPieces, ...blockExtensionPieces, ...blockExtensionPieces],
    traps: [...traps, ...blockExtensionTraps],
  },
];
