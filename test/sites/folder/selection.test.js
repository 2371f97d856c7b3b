import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { build } from '../../../dist/index.js';
import { codesOf, pagesIn, project, RHINO_HEADER } from '../../pipeline/support.js';
import { readTree, run, scratch, testWith } from '../../support/helpers.js';

const test = suite("choosing and reading a folder's files");

const FOLDERS = ['', 'a/', 'build/', 'a/b/', 'a/build/', 'notes (private)/', 'é/'];
const NAMES = ['a.txt', 'B.txt', 'b(1).txt', 'é.txt', '[a]', '{a}', '!x', '#x', 'x y'];
const FILES = [...FOLDERS.flatMap((folder) => NAMES.map((name) => folder + name)), 'é/build', 'notes (private)/a'];
const PARTS = [
  ...['a', 'b', 'build', 'notes (private)', 'é', '*', '**', '?', '??', '*.txt', '?.txt', '??.txt', 'b.txt', '*(1)*'],
  ...[
    '[!a]*',
    '[a-c]*',
    '[^b].txt',
    '[[:upper:]]*',
    '\\[a]',
    '[a]',
    '{a}',
    '\\!x',
    '\\#x',
    '#x',
    'x y',
    'a ',
    '+(a|b)',
  ],
];
const optional = (text) => fc.constantFrom('', '', text);
const GLOB = fc
  .tuple(
    optional('!'),
    optional('/'),
    fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 2 }),
    optional('/'),
  )
  .map(([not, top, parts, folder]) => not + top + parts.join('/') + folder);

testWith(test, 'git', 'exclude leaves out what git check-ignore does, and one include takes it', async () => {
  const dir = scratch(Object.fromEntries(FILES.map((file) => [file, ''])));
  const [out, gitDir] = [scratch(), scratch()];
  const git = (args, input) =>
    spawnSync(
      'git',
      ['--git-dir', gitDir, '--work-tree', dir, '-c', 'core.excludesFile=', '-c', 'core.ignoreCase=false', ...args],
      { cwd: dir, input, encoding: 'utf8' },
    );
  assert.is(git(['init', '-q']).status, 0);
  fs.mkdirSync(path.join(gitDir, 'info'), { recursive: true });
  const ignoredBy = (globs) => {
    fs.writeFileSync(path.join(gitDir, 'info', 'exclude'), `${globs.join('\n')}\n`);
    const { status, stdout, stderr } = git(['check-ignore', '-z', '--stdin'], FILES.join('\0'));
    assert.ok(status <= 1, stderr);
    return stdout.split('\0').filter(Boolean).sort();
  };
  const built = async (options) => ((await build({ dir, out, ...options })).ok ? Object.keys(pagesIn(out)) : []);
  let withMatches = 0;
  for (const exclude of fc.sample(fc.array(GLOB, { minLength: 1, maxLength: 5 }), { seed: 14, numRuns: 120 })) {
    const ignored = ignoredBy(exclude);
    withMatches += Number(ignored.length > 0);
    assert.equal(await built({ exclude }), FILES.filter((file) => !ignored.includes(file)).sort(), exclude.join('  '));
  }
  assert.ok(withMatches > 40);
  for (const glob of fc.sample(
    GLOB.filter((text) => !text.startsWith('!')),
    { seed: 15, numRuns: 40 },
  ))
    assert.equal(await built({ include: [glob] }), ignoredBy([glob]), glob);
});

test('an exception among the includes reaches into a folder that is included', async () => {
  const site = project({ 'docs/a.md': '', 'docs/private/b.md': '' });
  await site.build({ include: ['docs', '!docs/private'] });
  assert.equal(Object.keys(site.pages()), ['docs/a.html']);
});

test('an include that matches nothing is named, and nothing is removed until it is corrected', async () => {
  const site = project({ 'a.md': 'a', 'b.md': 'b' });
  await site.build();
  for (const [include, ok] of [
    [['typo'], false],
    [['a.md', 'typo'], true],
  ]) {
    const report = await site.build({ include });
    assert.equal(
      [report.ok, codesOf(report), Object.keys(site.pages())],
      [ok, ['include-unmatched'], ['a.html', 'b.html']],
    );
    assert.match(report.diagnostics[0].message, '"typo"');
  }
  assert.equal((await site.build({ include: ['a.md', '*.md', '!b.md', '!typo'] })).removed, ['b.html']);
});

test('braces match themselves, as in git, and each of their choices', async () => {
  const site = project({ 'a.md': '', 'b.psd': '', 'c.ai': '', 'c.aif': '', 'd.{psd,ai}': '' });
  assert.equal(codesOf(await site.build({ exclude: ['*.{psd,ai}'] })), []);
  assert.equal(
    Object.keys(site.pages()).filter((name) => /^[b-d]\./.test(name)),
    ['c.aif'],
  );
});

test("a glob in a shell's own syntax gets a warning", async () => {
  for (const glob of ['#*', '*.@(psd|ai)'])
    assert.equal(codesOf(await project({ 'a.md': '' }).build({ exclude: [glob] })), ['glob-syntax'], glob);
});

test("editors' files are left out, unless an include spells them out", async () => {
  const left = [
    '.a.md.swp',
    '.a.md.swo',
    '.swp',
    'a.md~',
    '#a.md#',
    '.#a.md',
    'a.md___jb_tmp___',
    '.~lock.a.odt#',
    '~$a.docx',
    '.a.md.kate-swp',
  ];
  const kept = ['#1.txt', 'a~b.txt', 'movie.swf'];
  const site = project(Object.fromEntries([...left, ...kept].map((name) => [name, ''])));
  await site.build();
  assert.equal(Object.keys(site.pages()), kept);
  assert.equal((await site.build({ include: ['a.md~'] })).changed, ['a.md~']);
});

test("rhino makes no page of an editor's backup", () => {
  const cwd = scratch({
    'src/a.rhino': `${RHINO_HEADER}new`,
    'src/a.rhino~': `${RHINO_HEADER}old`,
    'src/#a.rhino#': `${RHINO_HEADER}old`,
    t: '%%CONTENT%%',
  });
  run('rhino', ['-s', 'src', '-o', 'out', '-t', 't'], { cwd });
  assert.equal(
    Object.entries(readTree(path.join(cwd, 'out'))).map(([name, page]) => [name, page.includes('new')]),
    [['a/index.html', true]],
  );
});

test('Markdown under another extension is copied, with a warning for each extension', async () => {
  const site = project({ 'a.mdx': '# a', 'b.mdx': '', 'c.mdown': '', 'd.MKD': '' });
  const { diagnostics } = await site.build();
  assert.equal(
    diagnostics.map(({ code, file }) => `${code} ${path.basename(file)}`),
    ['a.mdx', 'c.mdown', 'd.MKD'].map((name) => `markdown-copied ${name}`),
  );
  assert.is(site.pages()['a.mdx'], '# a');
});

test('in a build, valid UTF-8 is UTF-8 whatever the encoding: pages, includes, templates and projects', async () => {
  const old = Buffer.from('Müller', 'latin1');
  const site = project({ 'old.md': old, 'new.md': 'Café', 'a.mmu': '[rawinclude:x.txt]\n', 'x.txt': 'Thé' });
  fs.writeFileSync(site.template, '© {{content}}');
  await site.build({ encoding: 'windows-1252' });
  assert.equal([site.pages()['old.html'], site.pages()['new.html']], ['© <p>Müller</p>\n', '© <p>Café</p>\n']);
  assert.match(site.pages()['a.html'], 'Thé');
  const cwd = scratch({
    'src/old.rhino': Buffer.concat([Buffer.from(RHINO_HEADER), old]),
    'src/new.rhino': `${RHINO_HEADER}Café`,
    t: '%%CONTENT%%',
  });
  run('rhino', ['-s', 'src', '-o', 'out', '-t', 't', '--encoding', 'latin1'], { cwd });
  assert.match(Object.values(readTree(path.join(cwd, 'out'))).join(), /Café.*Müller/s);
});

test.run();
