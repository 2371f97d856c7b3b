export const profiles = [
  {
    dialect: 'mmu',
    pieces: [
      ...['*', '_', ' *a', 'b_ ', '[', ']', '|', '#', '/', '=', '-', '&amp;', '&#x', ';', '<b>', '</B', '<!--', '-->'],
      ...['\n- ', '\n-- ', '\n  # ', '\n   ', '\n== ', '\n==== ', '\n----\n', '\n-----', '\n<<<', '\n<div>', '\n<pre '],
      ...['</pre>', '\n[toc]\n', '\n[toc|limit=1]\n', '\n[taglist]\n', '[rawinclude:a]', '[tag:', '[img:', '[file:'],
      ...['[a|b]', '[#a]', '[http:', 'img:a', '|width=1', '|name=a', 'title:', 'number_headings:yes\n', 'blog-date:'],
    ],
    traps: [
      (text) => `title: ${text}\na`,
      (text) => `\n\n[res:${text}] [file:${text}|a] [${text}|a] [http:${text}] [#${text}] [#${text}|a]`,
      (text) => `\n\n[img:${text}] [a|img:${text}] [img:a||alt=${text}|width=${text}|align=${text}]`,
      (text) => `\n\n[a|${text}|name=${text}] [tag:${text}] [rawinclude:${text}]`,
      (text) => `\n\n<a href="${text}">a</a> <!-- ${text} -->`,
      (text) => `\n\n<div ${text}>\n${text}`,
      (text) => `\n\n<script>${text}\n</script>\n<!--\n${text}\n-->`,
      (text) => `\n\n[toc]\n== ${text} [img:a||alt=${text}]\n----\n${text}\n----\n`,
    ],
  },
];
