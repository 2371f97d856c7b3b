export const PIECES = [
  ...['%', '%', '%', '%\n', '$', '[', ']', '(', ')', '](u)%', 'M%', 'B%', 'H', 'R', '1'],
  ...['%*', '%_', '%[', '%![', '%#', '%I', '%m', '%M', '%B', '%C', '%>', '%<1', '%d', '%U', '%O', '%T', '%p'],
];

export const ELEMENTS = [
  ...['%p%', '%$%', '%*a%', '%_a b%', '%[a](/b)%', '%![a](b.png)%', '%Ia<b%', '%mx%', '%M\nx\nM%', '%Bc\nx\nB%'],
  ...['%#a "b"%', '%Ca\nb%', '%>1%', '%<1a%', '%da$b$c\nd%', '%Ua%\n', '%Oa%\n', '%T\nHa$b%\nRc$%*d%%\nRe%\n%'],
];

export const profiles = [
  {
    dialect: 'rhino',
    // Most loose pieces make an error, so whole elements outnumber them.
    pieces: [...PIECES, ...Array(12).fill(ELEMENTS).flat()],
    traps: [
      (text) => text,
      (text) => `%[a](${text.replaceAll(')', '&#41;')})%`,
      (text) => `%![${text}](${text.replaceAll(')', '&#41;')})%`,
      (text) => `%# ${text} %I${text}%%`,
      (text) => `%B${text}\n${text}B% %m${text}% %M${text}M%`,
      (text) => `%d${text}$${text}$${text}\n${text}%`,
      (text) => `#+HEAD_TITLE: ${text}\n#+TITLE: ${text}\n#+DESCRIPTION: ${text}\n#+DATE:\n#+TAGS: ${text}\na`,
    ],
  },
];
