const pieces = [
  ...['*', '**', '_', '`', '``', '[', ']', '![', '](/u)', '](<u> "t")', '[a]', '[b]', '&amp;', '&#0;', 'a\0', '  \n'],
  ...['\n> ', '\n- ', '\n  - ', '\n1. ', '\n  ', '\n    ', '\n# ', '\n===\n', '\n---\n', '\n```\n', '\n~~~ js\n'],
  ...['\n<div>', '\n<!--', '-->', '<b>', '<ab:c>', '\n\n[a]: /u "t"\n', '\n[b]:\n', '- ', '> ', '\n>\n'],
];

const gfmPieces = [
  ...['~', '~~', '|', '\\|', '\n|a|b|\n|-|:-:|\n', '\n- [x] ', 'www.a.b', 'http://a', 'a@b.c', '---\nk: v\n'],
  ...['[^1]', '[^n]', '\n[^1]: ', '\n\n[^n]: note\n', '[^1]|[a]'],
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

export const profiles = [
  { dialect: 'commonmark', pieces, traps },
  { dialect: 'gfm', pieces: [...pieces, ...gfmPieces], traps: [...traps, ...gfmTraps] },
];
