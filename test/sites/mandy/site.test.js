import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, scratch, writeTree } from '../../support/helpers.js';
import { buildFiles, buildFolder, CONFIG, page, project } from './project.js';

const test = suite('mandy projects');

test('pages are found at any depth, but not in hidden, special or copied folders', async () => {
  const { output, faults } = await buildFiles({
    'config.jmu': '"dist_dir" >~< "./out//site/" "copy_files" >~< ["raw", "raw/deep", "./robots.txt"]',
    'layouts/page.layout': '{page.url}',
    'a b/data/水.EJIRAI': page(),
    ...Object.fromEntries(['.hid/a', '.a', 'layouts/a', 'data/a', 'raw/deep/a'].map((name) => [`${name}.ejirai`, 'x'])),
    'raw/.keep': '\ufeff\r\n',
    'robots.txt': 'r',
    'notes.txt': 'n',
  });
  assert.equal(faults, []);
  assert.equal(output, {
    'a b/data/水.html': '/a b/data/水.html',
    'index.html': '/index.html',
    'raw/.keep': '\ufeff\r\n',
    'raw/deep/a.ejirai': 'x',
    'robots.txt': 'r',
  });
});

test('lists hold the pages below a folder in byte order, with their data and content', async () => {
  const names = ['B', 'a-b', 'a', 'a/z', 'ｚ', '🌾'];
  const { output } = await buildFiles({
    'config.jmu': `${CONFIG}"iter_content" >~< ["./posts/", "posts/a"]`,
    'layouts/page.layout': `{{ for p in site.config.iter_content.posts }}{p.data.title}{p.content}{{ endfor -}}
      {page.content}{site.config.iter_content.posts/a.0.url}`,
    'posts-old/x.ejirai': page(),
    ...Object.fromEntries(names.map((name) => [`posts/${name}.ejirai`, page({ title: name, text: `${name}!` })])),
  });
  const list = names.map((name) => `${name}<p>${name}!</p>\n`).join('');
  assert.is(output['index.html'], `${list}<p>text</p>\n/posts/a/z.html`);
  assert.is(output['posts/B.html'], `${list}<p>B!</p>\n/posts/a/z.html`);
});

test('data files give only their items', async () => {
  const { output } = await buildFiles({
    'data/nav.jmu': '"other" >~< 1 "items" >~< [| "a" >~< "1" |, | "a" >~< "2" |]',
    'data/__proto__.JMU': '"items" >~< [| "a" >~< "3" |]',
    'data/.draft.jmu': 'not read',
    'data/old/x.jmu': 'not read',
    'layouts/page.layout':
      '{{ for i in data.nav.items }}{i.a}{{ endfor }}{site.data.__proto__.items.0.a}{{ if data.nav.other }}!{{ endif }}',
  });
  assert.is(output['index.html'], '123');
});

test('every kind of file may be UTF-16, or in the encoding that is asked for', async () => {
  const files = {
    'config.jmu': `${CONFIG}"a" >~< "é"`,
    'data/d.jmu': '"items" >~< [| "a" >~< "é" |]',
    'layouts/page.layout': 'é{site.config.a}{data.d.items.0.a}{page.data.title}\n',
    'index.ejirai': page({ title: 'é' }),
  };
  const saved = (encode) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, encode(text)]));
  const utf16 = saved((text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  const legacy = saved((text) => Buffer.from(text, 'latin1'));
  assert.equal((await buildFiles(utf16)).output, { 'index.html': 'éééé\n' });
  assert.equal((await buildFiles(legacy, { encoding: 'windows-1252' })).output, { 'index.html': 'éééé\n' });
  assert.equal((await buildFiles(legacy)).faults, ['invalid-encoding config.jmu:2:10']);
});

test('a fault in the configuration gives its line', async () => {
  const distDirs = (code, dirs) => dirs.map((dir) => [`\n"dist_dir" >~< "${dir}"`, `${code} config.jmu:2:16`]);
  const faults = [
    ['"dist-dir" >~< "dist"', 'mandy-missing-key config.jmu:1:1'],
    ['"dist_dir" = "dist"', 'jmu-bad-word config.jmu:1:12'],
    ['\n"dist_dir" >~< 1', 'mandy-wrong-kind config.jmu:2:16'],
    [`${CONFIG}"user_config" >~< []`, 'mandy-wrong-kind config.jmu:2:19'],
    [`${CONFIG}"copy_files" >~< "a"`, 'mandy-wrong-kind config.jmu:2:18'],
    [`${CONFIG}"iter_content" >~< [\ntrue]`, 'mandy-wrong-kind config.jmu:3:1'],
    [`${CONFIG}"copy_files" >~< [\n"../a"]`, 'mandy-bad-path config.jmu:3:1'],
    [`${CONFIG}"copy_files" >~< [\n"index.ejirai/a"]`, 'mandy-missing-path config.jmu:3:1'],
    [`${CONFIG}"iter_content" >~< [\n"index.ejirai"]`, 'mandy-missing-path config.jmu:3:1'],
    [`${CONFIG}"copy_files" >~< ["dist/a"]`, 'mandy-output-overlap config.jmu:1:16'],
    ...distDirs('mandy-bad-path', ['', './', '/dist', 'a/../b']),
    ...distDirs('mandy-output-overlap', ['layouts', 'data/out', 'config.jmu', '.git']),
  ];
  for (const [config, expected] of faults) {
    assert.equal((await buildFiles({ 'config.jmu': config })).faults, [expected], config);
  }
});

test('a fault in a page or a data file gives its line', async () => {
  const faults = [
    ['data/a.jmu', '', 'mandy-missing-key', '1:1'],
    ['data/a.jmu', '"items" >~< [\n"a"]', 'mandy-wrong-kind', '2:1'],
    ['data/a.jmu', '"items" >~< [|\n"é" >~< 1 |]', 'mandy-wrong-kind', '2:9'],
    ['a.ejirai', '\n(^-^)\n"layout" >~< "page"\n(^-^)', 'mandy-missing-key', '2:1'],
    ['a.ejirai', page({ data: '"user_config" >~< 1' }), 'mandy-wrong-kind', '5:19'],
    ['a.ejirai', page({ layout: '../layouts/page' }), 'mandy-no-layout', '2:14'],
    ['a.ejirai', page({ text: '>(%' }), 'jirai-bad-link', '7:1'],
  ];
  for (const [file, text, code, place] of faults) {
    assert.equal((await buildFiles({ [file]: text })).faults, [`${code} ${file}:${place}`], text);
  }
});

test('a listed page reports its faults once', async () => {
  const files = {
    'config.jmu': `${CONFIG}"iter_content" >~< ["p"]`,
    'layouts/page.layout': '{{ for p in site.config.iter_content.p }}{p.content}{{ endfor }}',
    'p/a.ejirai': page(),
  };
  const faultsFor = async (text) => (await buildFiles({ ...files, 'p/b.ejirai': page({ text }) })).faults;
  assert.equal(await faultsFor('_'), ['jirai-unpaired p/b.ejirai:7:1']);
  assert.equal(await faultsFor('>($'), ['jirai-bad-image p/b.ejirai:7:1']);
});

test('a page and a copied file may not share an output', async () => {
  const files = { 'config.jmu': `${CONFIG}"copy_files" >~< ["index.html"]`, 'index.html': '' };
  assert.equal((await buildFiles(files)).faults, ['output-collision index.html:0:0']);
});

test('a build keeps older files, and one that fails changes none', async () => {
  const dir = project({ 'dist/old.ejirai': 'old', 'dist/index.html': 'old' });
  const { output } = await buildFolder(dir);
  assert.equal(output, { 'index.html': '<p>text</p>\n', 'old.ejirai': 'old' });
  writeTree(dir, { 'index.ejirai': page({ text: 'new' }), 'z.ejirai': 'broken' });
  assert.equal((await buildFolder(dir)).output, output);
});

test('another output folder replaces dist_dir, unless it meets the sources', async () => {
  const dir = project({ 'dist/a.ejirai': 'x', 'public/b.ejirai': 'x' });
  const { output } = await buildFolder(dir, { out: path.join(dir, 'public') });
  assert.equal(Object.keys(output), ['b.ejirai', 'index.html']);
  assert.equal((await buildFolder(dir, { out: dir })).faults, ['mandy-output-overlap :0:0']);
});

test('symbolic links are skipped or refused, and never lead out of the project', async () => {
  const outside = scratch({ 'a.ejirai': page(), 'page.layout': 'x', 'config.jmu': CONFIG, 'a.jmu': 'x' });
  const before = readTree(outside);
  const buildLinked = (link, target, files) => {
    const dir = project(files);
    fs.symlinkSync(path.join(outside, target), path.join(dir, link));
    return buildFolder(dir);
  };
  const copying = { 'config.jmu': `${CONFIG}"copy_files" >~< ["raw"]` };
  const cases = [
    ['more', '.', {}, []],
    ['a.ejirai', 'a.ejirai', {}, ['mandy-skipped-link a.ejirai:0:0']],
    ['data', '.', {}, ['mandy-skipped-link data:0:0']],
    ['data/a.jmu', 'a.jmu', { 'data/.keep': '' }, ['mandy-skipped-link data/a.jmu:0:0']],
    ['raw/a', '.', { ...copying, 'raw/.keep': '' }, ['mandy-skipped-link raw/a:0:0']],
    ['raw', '.', copying, ['mandy-bad-path config.jmu:2:19']],
    ['dist', '.', {}, ['mandy-bad-path config.jmu:1:16']],
    ['layouts', '.', { 'layouts/page.layout': undefined }, ['mandy-bad-path layouts/page.layout:0:0']],
    ['config.jmu', 'config.jmu', { 'config.jmu': undefined }, ['mandy-bad-path config.jmu:0:0']],
  ];
  for (const [link, target, files, expected] of cases) {
    assert.equal((await buildLinked(link, target, files)).faults, expected, link);
  }
  assert.equal(readTree(outside), before);
});

test('a wrong value is found among keys that are numbers, nested values and strings of several lines', async () => {
  const data = '"9" >~< [1, | "a" >~< "b\nc" |]\n"1" >~< true\n"user_config" >~< 4.50 "0" >~< []';
  const { faults } = await buildFiles({ 'index.ejirai': page({ data }) });
  assert.equal(faults, ['mandy-wrong-kind index.ejirai:8:19']);
});

test.run();
