import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../../support/helpers.js';
import { importSource } from '../../support/source.js';
import { build, link, project } from './project.js';

const test = suite('mmu2html pages, links and includes');

test('every .txt is a page, but for dot names, the special ones, the output and the files', () => {
  const pages = {
    'in/A b.TXT': '',
    'in/水/menu.txt': '',
    'in/.x/a.txt': '',
    'in/menu.txt': '',
    'in/f/a.txt': '',
    'in/a.md': '',
  };
  assert.equal(Object.keys(build(project(pages, 'files = in/f')).out), ['A b.html', '水/menu.html']);
  const nested = build(project({ 'out/old.txt': '', 'a.txt': '' }, 'input = .'));
  assert.equal(Object.keys(nested.out), ['a.html', 'old.txt']);
});

test('every URL goes by way of the top', () => {
  const page = '[c#x|1] [/|2] [../d/./|3] [file:f g.pdf|4] [img:/i.png] [res:../r|5] [res:/|6] [img:http://h/i] [#y|7]';
  const files = {
    'in/a/b.txt': page,
    'in/a/c.txt': '',
    'in/d/index.txt': '',
    'in/index.txt': '[res:/|8] [file:x:y|9]',
  };
  const { out, faults } = build(project({ ...files, 'in/a/f g.pdf': 'F', 'in/i.png': 'I', 'in/x:y': '' }));
  assert.equal(faults, []);
  assert.equal(
    Array.from(`${out['a/b.html']}${out['index.html']}`.matchAll(/(?:href|src)="(.*?)"/g), ([, url]) => url).join(' '),
    '../a/c.html#x ../index.html ../d/index.html ../a/f%20g.pdf ../i.png ../a/../r ../ http://h/i #y ./ ./x:y',
  );
});

test('a linked file comes from files, then input, then copy, and a page wins over a copy', () => {
  const files = {
    'f/1': 'files',
    'in/1': 'input',
    'in/2': 'input',
    2: 'copy',
    3: 'copy',
    'f/4': 'unlinked',
    'a.html': 'copy',
  };
  const settings = 'files = f\ncopy = ["2", "3", "a.html"]';
  const { out } = build(project({ ...files, 'in/a.txt': '[file:1][file:2][file:3]' }, settings));
  assert.equal({ ...out, 'a.html': out['a.html'].slice(0, 3) }, { 1: 'files', 2: 'input', 3: 'copy', 'a.html': '<p>' });
});

test('each dead link is reported and shown as text, and the build goes on', () => {
  const page = '[b.txt|<*x*>] [../b|y]\n [b|img:no.png] [file:../z]\n[rawinclude:no]\nc [rawinclude:no]';
  const { status, faults, out, stderr } = build(project({ 'in/a.txt': page, 'in/b.txt': 'b' }));
  assert.is(status, 1);
  assert.equal(faults, [
    ...['1:1', '1:15', '2:2', '2:17'].map((place) => `in/a.txt:${place} error mmu2html-link`),
    ...['3:1', '4:3'].map((place) => `in/a.txt:${place} error mmu-include`),
  ]);
  assert.match(stderr, 'did you mean "b"?');
  assert.equal(out, {
    'a.html':
      '<p>[b.txt|&lt;*x*&gt;] [../b|y]\n[b|img:no.png] [file:../z]</p>\n<p>[rawinclude:no]</p>\n<p>c [rawinclude:no]</p>\n',
    'b.html': '<p>b</p>\n',
  });
});

test("includes come from the page's folder, then files, then the project, and lose only a byte order mark", () => {
  const files = { 'in/s/1': '\ufeffpage\r\n', 'f/1': 'files', 1: 'top', 'f/2': 'files', 2: 'top', 3: 'top' };
  const page = ['1', '2', '3', '/1', '../../3'].map((name) => `[rawinclude:${name}]\n`).join('');
  const { out } = build(project({ ...files, 'in/s/a.txt': page }, 'files = f'));
  assert.equal(out, { 's/a.html': 'page\r\nfiles\ntop\ntop\ntop\n' });
});

test('nothing is read from outside the project, by .. or by a symbolic link', () => {
  const outside = scratch({ 'secret.txt': 'SECRET' });
  const secret = path.join(outside, 'secret.txt');
  const page = `[rawinclude:../${path.basename(outside)}/secret.txt]\n[rawinclude:leak]\n[file:leak]`;
  const folder = project({ 'in/a.txt': page, 'c/fine': '' }, 'copy = ["c"]');
  for (const name of ['in/leak', 'in/page.txt', 'c/leak']) link(folder, name, secret);
  link(folder, 'in/folder', outside);
  link(folder, 'in/dangling.txt', 'nowhere');
  link(folder, 'in/loop', '.');
  link(folder, 'in/twin.txt', '../c/fine');
  const { faults, out } = build(folder);
  assert.equal(faults, [
    ...['c/leak', 'in/dangling.txt', 'in/folder', 'in/page.txt'].map((name) => `${name} error mmu2html-symbolic-link`),
    'in/a.txt:1:1 error mmu-include',
    'in/a.txt:2:1 error mmu-include',
    'in/a.txt:3:1 error mmu2html-link',
  ]);
  assert.equal(Object.keys(out), ['a.html', 'c/fine', 'twin.html']);
  assert.not.match(JSON.stringify(out), 'SECRET');
});

test('folders that the configuration names may be outside the project', () => {
  const outside = scratch({ 'pages/a.txt': '[file:b]', 'files/b': 'B' });
  const { out } = build(project({}, `input = ${outside}/pages\nfiles = ../${path.basename(outside)}/files`));
  assert.equal(out, { 'a.html': '<p><a href="b">b</a></p>\n', b: 'B' });
});

test("a lone document's includes stay in its folder", async () => {
  const { includeReaderFor } = await importSource('sites/mmu2html/includes.ts');
  const folder = scratch({ 'doc/part': Buffer.from('\ufeffé', 'utf16le'), secret: '' });
  const read = includeReaderFor(path.join(folder, 'doc/a.mmu'));
  assert.equal([read('part'), read('/part')], ['é', 'é']);
  assert.throws(() => read('../secret'), /outside the project folder/);
  assert.throws(() => read('.'), /no such file/);
});

test('a title comes from the head of the nearest folder that has one', () => {
  const files = {
    'page.tpl': '{title}',
    'in/menu.txt': '[a/first|x] [a/index|y]',
    'in/a/first.txt': 'title: <First>',
    'in/a/index.txt': 'title: Index',
    'in/a/b/index.txt': '',
    'in/a/b/c.txt': '',
    'in/d/index.txt': 'title: D',
    'in/d/e.txt': '',
    'in/f/g&h.txt': '',
  };
  const { out } = build(project(files));
  assert.equal([out['a/b/c.html'], out['d/e.html'], out['f/g&h.html']], ['&lt;First&gt;', 'D', 'g&amp;h']);
});

test('the template is filled in one pass, and is read as any layout is', () => {
  const files = { 'page.tpl': '\ufeff{{title}} {css_name}\r\n{other}{sig_link}{menu_content}{file_content}' };
  const page = { 'in/a/b.txt': 'title: {css_name}\n{title}' };
  const pageWith = (setting) => build(project({ ...files, ...page }, setting)).out['a/b.html'];
  assert.is(pageWith(''), '{{css_name}} ../style.css\n{other}<p>{title}</p>\n');
  assert.match(pageWith('css = /s.css'), '} /s.css\n');
  assert.match(pageWith('css = https://h/s.css'), '} https://h/s.css\n');
});

test('files in another encoding are refused by name, and --encoding reads them', () => {
  const latin = (text) => Buffer.from(text, 'latin1');
  const files = { 'in/a.txt': latin('a\ncafé\n[rawinclude:b]'), 'in/c.txt': '[rawinclude:b]', b: latin('thé') };
  const folder = project({ ...files, 'in/menu.txt': latin('[c|é]') });
  const refused = ['in/a.txt:2:4 error invalid-encoding', 'in/menu.txt:1:4 error invalid-encoding'];
  assert.equal(build(folder).faults, [...refused, 'in/c.txt:1:1 error mmu-include']);
  assert.is(build(folder, ['--encoding', 'windows-1252']).out['a.html'], '<p>a\ncafé</p>\nthé\n');
});

test('char_replace changes what is shown, and nothing else', () => {
  const page = 'title: ä&amp;\n*ä* *b & &auml; \\* \\ä <b title="ä">🌾é [res:ä] [tag:ä]\n----\n*ä\n----\n<pre>ä</pre>';
  const files = { 'page.tpl': 'ä {title} {menu_toplevel}{file_content}', 'in/a.txt': page, 'in/menu.txt': '[a|ä]' };
  const settings = 'char_replace = {"ä": "<A>", "*": "(a long star)", "&": "and", "🌾": ""}';
  assert.is(
    build(project(files, settings)).out['a.html'],
    'ä <A>&amp; <ul class="toplevelmenu">\n<li><span class="menunona"><A></span></li>\n</ul>\n' +
      '<p><strong><A></strong> (a long star)b and &auml; * \\ä <b title="ä">é <a href="ä"><A></a> ' +
      '<span class="file-tag"><A></span></p>\n<pre><code>(a long star)<A>\n</code></pre>\n<pre>ä</pre>\n',
  );
});

test('--safe reaches pages and menus, and runs no program', () => {
  const page = '[rawinclude:page.tpl]\n[git-repo-commits:r]\n[res:javascript:x|a]';
  const files = { 'page.tpl': '{menu_toplevel}{file_content}{sig_link}', 'in/a.txt': page, 'in/menu.txt': '[a|<b>]' };
  const { status, out } = build(project(files, 'sign = on'), ['--safe'], { PATH: '' });
  const menu = '<ul class="toplevelmenu">\n<li><span class="menunona">&lt;b&gt;</span></li>\n</ul>\n';
  assert.equal([status, out], [0, { 'a.html': `${menu}<p><a href="#">a</a></p>\n` }]);
});

test.run();
