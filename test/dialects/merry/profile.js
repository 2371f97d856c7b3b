export const PIECES = [
  ...['*', '~', '_', '[', ']', '`', '``', '{', '}', ',', '{m}', '{1}', '{1, 2}', ']{1}', ']{2}', '`a`{m,2}', '[a]{1}'],
  ...['\n', '\n\n', '\n\n\n', '\n   ', '\n      ', '\n  ', '-- ', '\n-- ', '\n   -- ', '```\n', '\n```', '\n   ```'],
  ...['# ', '\n# ', '\n## ', '\n### ', '\n   ## ', '\n   ### ', '\n<\n', '\n<<\n', '\n   <<\n', '\n| note\n'],
  ...['\n| href 1 /a\n', '\n| href 2 "b c"\n', '\n   | href 1 /in\n', '\n| href m /code\n'],
];

export const profiles = [
  {
    dialect: 'merry',
    pieces: PIECES,
    traps: [
      (text) => text,
      (text) => `\n# ${text}\n-- \`${text}\` \`${text}\`{m}\n`,
      (text) => `\n\`\`\`\n${text}\n\`\`\`\n\`\`\`\n${text}\n\`\`\`{m}\n`,
      (text) => `\n[a]{1}\n| href 1 ${text}\n`,
      (text) => `\n[a]{1}\n| href 1 "${text}"\n`,
      (text) => `\n[a]{1}\n| href 1 "a\f${text.replaceAll(' ', '\r')}"\n`,
    ],
  },
];
