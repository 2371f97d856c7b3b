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
    'a.md:13 broken-fragment',
    'a.md:11 broken-link',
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
  assert.equal(
    await broken(site),
    lines.map((line) => (line.includes(' ') ? line : `${line} broken-link`)),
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

test('each of very many broken links has its line, also where marking them changes the page', async () => {
  const numbers = Array.from({ length: 500 }, (_, i) => i);
  const tags = numbers.map((i) => `<img src="images/${i}.png">\n`).join('');
  const site = project({ 'a.md': `${tags}\n[the images][]\n\n[THE IMAGES]: a.md\n` });
  assert.equal(
    await broken(site),
    numbers.map((i) => `a.md:${i + 1} broken-link`),
  );
});

test.run();
