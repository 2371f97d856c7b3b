export const profiles = [
  {
    dialect: 'annascript',
    pieces: [
      ...['*', '**', '***', '==', '^^', ',,', '_', '`', '[', ']', '](', ')', '[a](u)', '{', '}', '}{', '-', '=', '\r'],
      ...['\\frac{', '\\sqrt{', '\\bar{', '\\pi', '\\Z-', '<->', '~', '@', '@title: ', '@style: ', '@darkmode: 1\n'],
      ...['\n# ', '\n- ', '\n  - ', '\n\t1. ', '\n// ', '|', '\n|a|b|', '\n|-|:-:|', '\n::\n', '::', '\n::note\n'],
      ...['\n::box type=info title="', '\n::center', '\n::chart type=pie\n|a|1|', '\n::chart type=bar\n|a|2|'],
      ...['\n::coordinates scale=1\n', '\n|p|point|1,1|', '\n|f|function|x*x', '\n|g|function|2x|domain=0:1|'],
      ...['\n```', '\n```js\n', '\n[ ] ', '\n[x] ', '\n[!fail] ', '[!', '@keywords: ', ';', '\n|s|segment|0,0;1,1|'],
      ...['\n|r|ray|0,0;1,1', '\n|e|ellipse|0,0,1,2|', '\n|p|polygon|0,0;1,0;1,1', '\n|a|angle|1,0;0,0;0,1|'],
    ],
    traps: [
      (text) => `@keywords: ${text}\n@category: ${text}\n[x] ${text}\n[!a] ${text}\n[!${text}] a\n`,
      (text) => `\n\`\`\`${text}\n${text}\n\`\`\`\n`,
      (text) => `\n::coordinates\n|${text}|circle|0,0,1|\n|${text}|angle|1,0;0,0;0,1|\n|${text}|ray|0,0;1,1|\n::\n`,
      (text) => `@title: ${text}\n@author: ${text}\n@style: ${text}\n${text}`,
      (text) => `\n[label](${text}) [${text}](u) \`${text}\``,
      (text) => `\n[label](\n${text}\n)`,
      (text) => `\n::box type=${text} title=${text}\n${text}\n::\n`,
      (text) => `\n::box type="${text}" title="${text}"\n::\n::a${text}\n::\n`,
      (text) => `\n::chart type="${text}" title="${text}"\n::\n::chart type=pie\n|${text}|1|\n::\n`,
      (text) => `\n::chart type=bar\n|${text}|1|\n::\n`,
      (text) => `\n::coordinates scale=1 title="${text}"\n|${text}|point|0,0|\n|${text}|function|x|\n::\n`,
    ],
  },
];
