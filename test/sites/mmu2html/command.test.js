import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, run, scratch } from '../../support/helpers.js';
import { build, CONFIG, link, project } from './project.js';

const test = suite('mmu2html command and configuration');

test('help and version succeed, and bad flags fail', () => {
  assert.match(run('mmu2html', ['-h']).stdout, /^Usage: mmu2html -c INI/);
  assert.match(run('mmu2html', ['-V']).stdout, /^mmu2html \(millrace\) \d+\.\d+/);
  for (const args of [[], ['-c', 'a', 'b'], ['-x']]) {
    const { status, stdout, stderr } = run('mmu2html', args);
    assert.equal([status, stdout, stderr.includes('Usage:')], [1, '', true]);
  }
});

test('success is silent, and -v names each file', () => {
  const folder = project({ 'in/a.txt': 'a', 'out/old.html': '' });
  const quiet = build(folder);
  assert.equal([quiet.status, quiet.stdout, quiet.stderr], [0, '', '']);
  fs.writeFileSync(path.join(folder, 'in/b.txt'), 'b');
  assert.is(build(folder, ['-dv']).stdout, 'unchanged out/a.html\nwritten out/b.html\ndeleted out/old.html\n');
});

test('the configuration takes both separators, any case, continued lines and any saved form', () => {
  const ini =
    '[site]\n; note\nINPUT: in/\noutput = x\noutput=out\ntemplate = page.tpl\ncopy =\n # note\n  ["a.css",\n\t"./b/"]\ncolour = red';
  const saved = Buffer.from(`\ufeff${ini.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { status, faults, out } = build(project({ 'site.ini': saved, 'a.css': 'A', 'b/.c/d': 'D' }));
  assert.equal([status, faults], [0, ['site.ini:11:1 warning mmu2html-unknown-key']]);
  assert.equal(out, { 'a.css': 'A', 'b/.c/d': 'D' });
});

test('a carriage return alone ends a line of the configuration', () => {
  assert.equal(build(project({ 'site.ini': CONFIG.replaceAll('\n', '\r'), 'in/a.txt': '' })).out, { 'a.html': '' });
});

test('a fault in the configuration names its line, and nothing is written', () => {
  const lines = [
    'no separator',
    'sign = maybe',
    'copy = [style.css]',
    'copy = {"a": "b"}',
    'copy = ["missing"]',
    'copy = ["../"]',
    'copy = ["escape"]',
    'char_replace = {"__proto__": "x"}',
    'char_replace = {"a": 1}',
    'input = nowhere',
    'template = in',
    'output = out\n  more',
  ];
  for (const line of lines) {
    const folder = project({ 'in/a.txt': 'a' }, line);
    link(folder, 'escape', scratch());
    const { status, faults, out } = build(folder);
    assert.equal([status, faults, out], [1, ['site.ini:4:1 error mmu2html-config'], undefined], line);
  }
});

test('a comment, quotes or a setting that became part of a value is named', () => {
  const lines = ['css = a.css ; mine', 'css = "a.css"', 'css = a.css\n  sign = 1', 'copy = [] # none', 'sign = "0"'];
  for (const line of lines) {
    assert.is(build(project({ 'in/a.txt': 'a' }, line)).faults[0], 'site.ini:4:1 warning mmu2html-stray-text', line);
  }
  assert.equal(build(project({ 'in/a.txt': 'a' }, 'char_replace = {"~": "} #;"}\ncss = a#b.css')).faults, []);
  assert.match(build(project({ 'in/a.txt': 'a' }, 'char_replace = {"a\u0308": "x"}')).stderr, 'NFC');
});

test('a misspelt key is reported along with the missing one', () => {
  const { faults, stderr } = build(project({ 'site.ini': CONFIG.replace('output', 'ouptut') }));
  assert.equal(faults, ['site.ini:2:1 warning mmu2html-unknown-key', 'site.ini error mmu2html-config']);
  assert.match(stderr, 'did you mean "output"?');
});

test('-d deletes stale files and empty folders, and keeps dot files, repositories and includes', () => {
  const kept = { '.htaccess': '', 'deep/.hidden/a': '', 'r.git/HEAD': '', 'src.git/HEAD': '', 'part.html': 'P' };
  const page = '[git-repo-checkout:r.git]\n[git-repo-checkout:out/src.git]\n[rawinclude:out/part.html]';
  const inOutput = Object.entries({ ...kept, 'old/older/a.html': '', 'deep/b': '' }).map(([name, text]) => [
    `out/${name}`,
    text,
  ]);
  const folder = project({ 'in/a.txt': page, ...Object.fromEntries(inOutput) }, 'base_url = https://example.org');
  const elsewhere = scratch({ precious: 'x' });
  link(folder, 'out/away', elsewhere);
  const { status, out } = build(folder, ['-d']);
  assert.equal([status, Object.keys(out).sort()], [0, ['a.html', ...Object.keys(kept)].sort()]);
  assert.not(fs.existsSync(path.join(folder, 'out/old')));
  assert.equal(readTree(elsewhere), { precious: 'x' });
});

test('-d keeps a page that was written through a link inside the output', () => {
  const folder = project({ 'in/alias/a.txt': 'a', 'out/real/stale': '' });
  link(folder, 'out/alias', 'real');
  assert.is(build(folder, ['-d']).status, 0);
  assert.equal(fs.readdirSync(path.join(folder, 'out/alias')), ['a.html']);
});

test('-d keeps a repository even when safe mode does not read it', () => {
  const folder = project({ 'in/a.txt': '[git-repo-commits:out/r.git]', 'out/r.git/HEAD': '' });
  const { status, out } = build(folder, ['-d', '--safe'], { PATH: '' });
  assert.equal([status, out], [0, { 'a.html': '', 'r.git/HEAD': '' }]);
});

test('a site with no pages builds, and -d then empties its output', () => {
  assert.equal(build(project({}), ['-d']).faults, []);
  assert.equal(build(project({ 'out/old': '' }), ['-d']).out, {});
});

test('-d deletes nothing after an error', () => {
  const { status, out } = build(project({ 'in/a.txt': '[gone|b]', 'out/old': 'o' }), ['-d']);
  assert.equal([status, out.old], [1, 'o']);
});

test('-d refuses an output that is or holds a source', () => {
  const settings = [
    'output = .',
    'output = alias',
    'files = out/f',
    'cache = out/c',
    'template = out/t',
    'copy = ["out/t"]',
  ];
  for (const setting of settings) {
    const folder = project({ 'in/a.txt': 'a', 'out/t': '' }, setting);
    link(folder, 'alias', 'in');
    const before = readTree(folder);
    assert.equal(build(folder, ['-d']).faults, ['site.ini error mmu2html-unsafe-delete'], setting);
    assert.equal(readTree(folder), before);
  }
});

test('a site can be built among its sources, but not over its template', () => {
  const folder = project({ 'in/a.txt': '[img:b.png]', 'in/b.png': 'B', 'in/t.html': '' }, 'output = in');
  assert.is(build(folder).status, 0);
  assert.is(readTree(folder)['in/a.html'], '<p><img src="b.png" alt=""></p>\n');
  const clash = project({ 'in/t.txt': 'a', 'out/t.html': 'T' }, 'template = out/t.html');
  const { faults, out } = build(clash);
  assert.equal([faults, out], [['out/t.html error output-is-source'], { 't.html': 'T' }]);
});

test('a fault in by-tags.txt is reported once, however many tags there are', () => {
  const { faults } = build(project({ 'in/a.txt': '[tag:x] [tag:y]', 'in/by-tags.txt': '[nowhere|dead]' }));
  assert.is(faults.length, 1);
  assert.match(faults[0], 'in/by-tags.txt:1');
});

test('millrace build knows the project, and -o replaces its output', () => {
  const folder = project({
    'mmu2html.ini': CONFIG,
    'in/a.txt': '[tag:t]',
    'in/by-tags.txt': '',
    'in/menu.txt': '[a|A]',
  });
  const settings = { env: { MILLRACE_EAGER_POOL: '1' } };
  const other = scratch();
  const { status, stderr } = run('millrace', ['build', folder, '-o', other, '--jobs', '2', '--check-links'], settings);
  assert.is(status, 0, stderr);
  assert.not(fs.existsSync(path.join(folder, 'out')));
  assert.equal(readTree(other), build(folder).out);
});

test.run();
