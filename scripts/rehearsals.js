/** For each code cache: the command, and the command lines that it runs in a copy of corpus/ before the cache is taken. */
export const REHEARSALS = [
  { name: 'millrace', runs: [['documents/gfm/small.md']] },
  {
    name: 'millrace',
    runs: [
      ['build', 'documents/gfm', '-o', 'out'],
      ['build', 'documents/gfm', '-o', 'out'],
      ['build', 'documents', '-o', 'out'],
      ['build', 'documents/gfm', '--docs', '-o', 'docs-out'],
      ['build', 'documents/gfm', '--docs', '-o', 'docs-out'],
    ],
  },
  { name: 'mandy', runs: [['build', 'sites/mandy']] },
  { name: 'mmu2html', runs: [['-c', 'sites/mmu2html/mmu2html.ini']] },
  { name: 'rhino', runs: [['-s', 'sites/rhino/src', '-t', 'sites/rhino/template.html', '-o', 'out']] },
  { name: 'campfire', runs: [['build']], folder: 'sites/campfire' },
];
