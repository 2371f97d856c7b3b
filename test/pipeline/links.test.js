import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { writeTree } from '../support/helpers.js';
import { project } from './support.js';

const test = suite('checking links');

async function broken(site, options) {
  const { diagnostics } = await site.build({ checkLinks: true, ...options });
  return diagnostics.map(({ file, line, code }) => `${path.relative(site.dir, file)}:${line} ${code}`);
}

test('good links of every form pass, and nothing outside the site is looked at', async () => {
  const links = [
    'b.md',
    './b.html?q#two-words',
    '/sub/',
    'sub',
    'sub/../b.md#wörter',
    '#self',
    '#top',
    '#',
    '<c d.png>',
    'raw.html#old',
    'mine.txt',
    'https://example.invalid/x',
    '//example.invalid',
    'mailto:a@example.org',
  ];
  const site = project({
    'a.md': `# Self\n${links.map((link) => `[x](${link})`).join('\n')}\n\n\`[x](in-code.md)\` <!-- <a href="hidden"> --> a[^1]\n\n[^1]: note\n\n<script>"<a href=none>"</script>`,
    'b.md': '# Two words\n# Wörter',
    'sub/index.md': '[up](..//a.md)',
    'c d.png': '',
    'raw.html': "<A NAME='old' HREF=a.html>",
  });
  writeTree(site.out, { 'mine.txt': '' });
  assert.equal(await broken(site), []);
});

test('a broken link gives the line where it stands, not where it is only mentioned', async () => {
  const site = project({
    'a.md':
      '---\nt: gone.md\n---\n`gone.md` is gone\n\n[one](gone.md)\nand\n[two](gone.md) ![i](no.png)\n[same](#nowhere)\n[r] [r]\n[up](../out.md)\n\n[r]: b.md#missing\n',
    'b.md': '# Here',
  });
  assert.equal(await broken(site), [
    'a.md:6 broken-link',
    'a.md:8 broken-link',
    'a.md:8 broken-link',
    'a.md:9 broken-fragment',
    'a.md:11 broken-link',
    'a.md:13 broken-fragment',
  ]);
});

test('links are checked in every dialect, and in copied pages', async () => {
  const site = project({
    'a.cmf': 'DOC-TITLE gone\n\na @[gone.html|x]\n[^nope|1]',
    'b.rhino': 'gone\n%[x](gone.html)%',
    'c.md2': 'a [x]{t} gone\n\n| href t gone.html\n',
    'd.ascr': 'gone\n\n[x](gone.html)',
    'e.jirai': 'gone\n>($[x][gone.png])<',
    'f.mmu': 'gone\n\n[gone|x]',
    'g.html': Buffer.from('caf\xe9\n<img src="gone.png">', 'latin1'),
  });
  const lines = [
    'a.cmf:3 broken-link',
    'a.cmf:4 broken-fragment',
    'b.rhino:2',
    'c.md2:3',
    'd.ascr:3',
    'e.jirai:2',
    'f.mmu:3',
    'g.html:2',
  ];
  // These scanners mark no links, and then no line is given.
  const unmarked = /^(\w\.(?:rhino|md2)):\d+/;
  assert.equal(
    (await broken(site)).map((line) => line.replace(unmarked, '$1')),
    lines.map((line) => (line.includes(' ') ? line : `${line} broken-link`).replace(unmarked, '$1')),
  );
});

test('a link from an unchanged page breaks when its target changes', async () => {
  const site = project({ 'a.md': '[x](b.md#one)', 'b.md': '# One' });
  assert.equal(await broken(site), []);
  writeTree(site.dir, { 'b.md': '# Ones' });
  const { ok, skipped, diagnostics } = await site.build({ checkLinks: true });
  assert.equal([ok, skipped, diagnostics[0].hint], [false, 1, 'did you mean "ones"?']);
});

test('broken links can be warnings, which strict makes fail', async () => {
  const site = project({ 'a.md': '[x](b.md)' });
  assert.equal((await site.build()).diagnostics, []);
  const { ok, diagnostics } = await site.build({ brokenLinks: 'warn' });
  assert.equal([ok, diagnostics[0].severity], [true, 'warning']);
  assert.not((await site.build({ brokenLinks: 'warn', strict: true })).ok);
});

test('a link that the template wrote has no line', async () => {
  const site = project({ 'a.md': 'a' });
  writeTree(site.root, { 'bare.html': '<link href="{{root}}site.css">{{content}}' });
  assert.equal(await broken(site), ['a.md:0 broken-link']);
});

test('each of very many broken links has its line', async () => {
  const numbers = Array.from({ length: 500 }, (_, i) => i);
  const tags = numbers.map((i) => `<img src="images/${i}.png">\n`).join('');
  const site = project({ 'a.md': `${tags}\n[the images][]\n\n[THE IMAGES]: a.md\n` });
  assert.equal(
    await broken(site),
    numbers.map((i) => `a.md:${i + 1} broken-link`),
  );
});

async function messages(site, options) {
  const { diagnostics } = await site.build({ checkLinks: true, ...options });
  return diagnostics.map(({ message }) => message.replaceAll(`${site.root}/`, '').replace(/^broken link /, ''));
}

const tagsFor = (links) => links.map((link) => `<a href="${link}">x</a>\n`).join('');

test('links are resolved as a browser resolves them', async () => {
  const good = [
    '#here:~:text=no,where',
    '#:~:text=a',
    '#TOP',
    'caf&eacute;.html#cr&egrave;me',
    'caf%C3%A9.html?a&copy=1#cr%C3%A8me',
    'sub\\b.html',
    'sub/%2e%2E/a.html',
    ' su\tb/b.ht\nml ',
    'ht\ntps://example.invalid/',
    'mailto&colon;a@example.org',
    '\\\\example.invalid/x',
    '?only=query#here',
    '',
  ];
  const files = {
    'café.md': '# Crème',
    'sub/b.md': 'b',
    'a.html': `<p id=here>${tagsFor([...good, '#gone:~:text=a'])}`,
  };
  assert.equal(await messages(project(files)), ['"#gone:~:text=a": a.html has no anchor "gone"']);
});

test('every attribute that loads a file is checked', async () => {
  const tags = [
    '<img srcset="ok,1.png 1x,s1.png 2x , s2.png, data:image/png;base64,AA 3x">',
    '<video poster=poster.png><source src=film.mp4>',
    '<object data="doc.pdf"></object><div data="no link"></div>',
    '<link imagesrcset="wide.png 100w"><use xlink:href="icons.svg#a"/>',
  ];
  const found = await messages(project({ 'a.html': tags.join('\n'), 'ok,1.png': '' }));
  assert.equal(
    found.map((message) => message.split('"')[1]),
    ['s1.png', 's2.png', 'poster.png', 'film.mp4', 'doc.pdf', 'wide.png', 'icons.svg#a'],
  );
});

test('the first <base> decides where all links start', async () => {
  const site = project({
    'index.md': '# Top floor',
    'a/own.html': `<p id=own>${tagsFor(['index.html', '#top-floor', '#own', 'own.html'])}<base target=x><base href="../"><base href="a/">`,
    'a/plain.html': tagsFor(['own.html']),
    'away.html': `<base href="https://example.invalid/">${tagsFor(['gone', '/gone'])}`,
  });
  assert.equal(await messages(site), [
    '"#own": index.html has no anchor "own"',
    '"own.html": the site has no own.html',
  ]);
});

test('the same fragment is judged anew for each page', async () => {
  const site = project({ 'a.md': '# X\n[x](#x)', 'b.md': '[x](#x)', 'c.md': '# X\n[x](#x)' });
  assert.equal(await broken(site), ['b.md:1 broken-fragment']);
});

test('a missing file is explained by its cause', async () => {
  const expected = {
    pics: 'the folder pics/ has no index.html',
    'pics/': 'the folder pics/ has no index.html',
    'Pics/a.png': 'the site has pics/a.png, which differs in case',
    PICS: 'the site has pics/, which differs in case',
    'pics/a.png/': 'pics/a.png is a file, and not a folder',
    'e\u0301.png': 'é.png has its name in another Unicode form',
    'loose/a.png': 'src/loose is a symbolic link that leads nowhere',
    'old.zip': 'out/old.zip is a symbolic link that leads nowhere',
    'draft.html': 'draft.md is among the sources, but the build leaves it out',
    '.github/ci.yml': '.github/ci.yml is among the sources, but the build leaves it out',
    'none.png': 'the site has no none.png',
  };
  const site = project({
    'a.html': tagsFor(Object.keys(expected)),
    'pics/a.png': '',
    'é.png': '',
    'draft.md': '',
    '.github/ci.yml': '',
  });
  fs.mkdirSync(site.out);
  fs.symlinkSync('nowhere', path.join(site.dir, 'loose'));
  fs.symlinkSync('nowhere', path.join(site.out, 'old.zip'));
  assert.equal(
    await messages(site, { exclude: ['draft.md', 'loose'] }),
    Object.entries(expected).map(([link, reason]) => `"${link}": ${reason}`),
  );
});

test('the warnings limit bounds the broken links of each page, and a quote is short', async () => {
  const site = project({ 'a.html': tagsFor(['1', '2', '3']), 'b.html': tagsFor(['1', 'x'.repeat(3e6)]) });
  const { ok, diagnostics } = await site.build({ checkLinks: true, limits: { warnings: 2 } });
  assert.equal(
    [ok, diagnostics.map(({ code }) => code)],
    [false, ['broken-link', 'broken-link', 'limit-warnings', 'broken-link', 'broken-link']],
  );
  assert.ok(diagnostics[4].message.length < 700);
});

async function quotes(site, options) {
  const { diagnostics } = await site.build({ checkLinks: true, ...options });
  return diagnostics.map(({ line, column, message }) => `${line}:${column} ${message.split('"')[1]}`);
}

const TRICKY = [
  'Ask the millers about gone.md, [the rota][millers] and [it][millers].',
  '',
  '> - é [x](<wörter buch.md#a&b>) <img',
  '>   alt="no.png" src="no.png"> <img src="no.png">',
  '',
  '| a | b |',
  '|---|---|',
  '| \\| | ![i](gone%20too.png) |',
  '',
  '> <div>',
  '> <!-- <a href="caf&eacute;.html"> -->',
  '> <a href="caf&eacute;.html"><img srcset="1.png, 2.png 2x">',
  '',
  '[millers]:',
  '  ./gone.md',
].join('\n');
const TRICKY_PLACES = [
  '3:12 wörter buch.md#a&b',
  '4:23 no.png',
  '4:42 no.png',
  '8:13 gone%20too.png',
  '12:12 caf&eacute;.html',
  '12:43 1.png',
  '12:50 2.png',
  '15:3 ./gone.md',
];

test('a link is quoted as it was typed, at its exact place, however the file was saved', async () => {
  for (const [source, encoding] of [
    [TRICKY],
    [`\ufeff${TRICKY.replaceAll('\n', '\r\n')}`],
    [TRICKY.replaceAll('\n', '\r')],
    [Buffer.from(`\ufeff${TRICKY}`, 'utf16le')],
    [Buffer.from(TRICKY, 'latin1'), 'windows-1252'],
  ])
    assert.equal(await quotes(project({ 'a.md': source }), { encoding }), TRICKY_PLACES);
});

test('raw HTML has its place in a language whose text is HTML, but a mention is never taken for it', async () => {
  const site = project({ 'a.md2': 'x\n\ny <img src="no.png">\n', 'b.md': '`<img src="logo.png">`\n' });
  writeTree(site.root, { 'bare.html': '<img src="logo.png">{{content}}' });
  assert.equal(await quotes(site), ['3:13 no.png', '0:0 logo.png', '0:0 logo.png']);
});

test('a copied page has its places with any line ends', async () => {
  for (const lineEnd of ['\n', '\r\n', '\r']) {
    const site = project({ 'a.html': ['<p>', '<a', 'href=gone>', '</a>'].join(lineEnd) });
    const [{ line, column, excerpt }] = (await site.build({ checkLinks: true })).diagnostics;
    assert.equal([line, column, excerpt], [3, 6, 'href=gone>']);
  }
});

test('in a documentation site, includes move no line, and an included link is reported at its include', async () => {
  const site = project({
    'book.toml': '',
    'src/SUMMARY.md': '- [A](a.md)',
    'src/a.md': '# A\n\n{{#include ../part.txt}}\n\nThen [x](gone.md).\n',
    'part.txt': 'one\n\ntwo\n\nand the last of the three, with [a link](inner.md)\n',
  });
  assert.equal(await quotes(site, { docs: true, template: undefined }), ['3:1 inner.md', '5:10 gone.md']);
});

test('places are the same for a page that was skipped, and under a base URL', async () => {
  const site = project({ 'a.md': TRICKY, 'b.md': '\n[x](/gone.md)' });
  await site.build({ baseUrl: '/docs/' });
  for (const force of [false, true])
    assert.equal(await quotes(site, { baseUrl: '/docs/', force }), [...TRICKY_PLACES, '2:5 /gone.md']);
});

test('a page with more links than are traced at once still gives the place of a broken one', async () => {
  const site = project({ 'a.md': `${`[x](#top:~:text=${'x'.repeat(500)})\n\n`.repeat(10_000)}[y](gone.md)` });
  assert.equal(await quotes(site), ['20001:5 gone.md']);
});

test('checking links changes no page, and runs no command twice', async () => {
  const counter = "require('fs').appendFileSync('../runs', 'x');";
  const site = project({
    'a.md': TRICKY,
    'count.cjs': counter,
    'b.md2': '<img src="gone.png"> `x`{t}\n| rewrite t node count.cjs\n',
  });
  await site.build({ allowExec: true });
  const plain = site.pages();
  await site.build({ allowExec: true, checkLinks: true, force: true });
  assert.equal([site.pages(), fs.readFileSync(path.join(site.root, 'runs'), 'utf8')], [plain, 'xx']);
});

test('links can be ignored as they are written, or by what they lead to', async () => {
  const links = [
    '../api/x.html',
    '/api/',
    '../../LICENSE',
    'gone.html',
    'a.pdf?v=1',
    '#L10',
    '/api/kept.html',
    'other.html',
  ];
  const ignoreLinks = ['/api/', '../../LICENSE', 'sub/gone.md', '*.pdf', '#L*', '!api/kept.html'];
  const found = await messages(project({ 'sub/a.html': tagsFor(links) }), { ignoreLinks });
  assert.equal(
    found.map((message) => message.split('"')[1]),
    ['/api/kept.html', 'other.html'],
  );
});

test.run();
