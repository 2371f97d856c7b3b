// The names of the drop-in commands, apart from their code, so that the launcher loads only the one that runs.
/** The drop-in commands, and what each is for. */
export const TOOLS: Readonly<Record<string, string>> = {
  ascr: 'annaScript',
  campfire: 'Campfire stories',
  cmfc: 'CMF',
  jiraic: 'Jirai',
  mandy: 'Mandy sites',
  merryc: 'Merry',
  mmu2html: 'mmu2html sites',
  rhino: 'Rhino sites',
};
