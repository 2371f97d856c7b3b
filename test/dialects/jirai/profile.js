const pieces = [
  ...['_', '*', '<3', '\n<3<3 ', '~', '\n~ ', '#', ' # ', '\n# ', '>(', '[', ']', ')<', '(^-^)', '<a_b>'],
  ...['>(%[a][b][/c])<', '>(%[a][][/c])<', '>($[a][/c.png])<', '_a *b* c_'],
];

const traps = [
  (text) => `\n>(%[a][b][${text}])<`,
  (text) => `\n>(%[${text}][${text}][/a])<`,
  (text) => `\n>($[a][${text}])< >($[${text}][/a])<`,
  (text) => `\n<3 ${text}\n~ <${text}>\n_${text}_`,
];

export const profiles = [
  { dialect: 'jirai', pieces: [...pieces, '>(%', '>($'], traps },
  { dialect: 'jirai', options: { jiraiEdition: 'program' }, pieces: [...pieces, '&lowbar;', '&#58;'], traps },
  {
    dialect: 'ejirai',
    pieces: [...pieces, '\n(^-^)\n'],
    traps,
    wrap: (text) => {
      const value = JSON.stringify(text.slice(0, 40).toWellFormed());
      return `(^-^)\n"title" >~< ${value}\n"description" >~< ${value}\n(^-^)\n${text}\n(^-^)\n`;
    },
  },
];
