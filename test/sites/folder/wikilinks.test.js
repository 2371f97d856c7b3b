import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { project } from '../../pipeline/support.js';
import { writeTree } from '../../support/helpers.js';

const test = suite('wikilinks in a plain folder');
const OPTIONS = { extensions: ['wikilinks'], checkLinks: true };
const urlsOf = (html) => [...html.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, url]) => url);

test('a build finds pages, headings and files by name', async () => {
  const site = project({
    'notes/Home.md':
      "# Größe\n\n[[mill pond#Its Depth]] [[Mill pond#A#Its depth]] [[#Größe]] [[Mill pond#^b]] ![[it's.svg#I]]",
    'Places/Mill pond.md': '## Its depth',
    "files/it's.svg": '<svg><g id="I"/></svg>',
  });
  assert.equal((await site.build(OPTIONS)).diagnostics, []);
  const pond = '../Places/Mill%20pond.html';
  assert.equal(urlsOf(site.pages()['notes/Home.html']), [
    `${pond}#its-depth`,
    `${pond}#its-depth`,
    '#gr%C3%B6%C3%9Fe',
    pond,
    '../files/it%27s.svg#I',
  ]);
  assert.match(site.pages()['notes/Home.html'], 'Größe</h1>');
});

test('a name that finds nothing is reported on its line, until its page is added', async () => {
  const site = project({ 'a.md': '# A\n\n[[Weir]]\n\n[[b#None]]', 'x/b.md': 'b' });
  const lines = async () => (await site.build(OPTIONS)).diagnostics.map(({ line }) => line);
  assert.equal(await lines(), [3, 5]);
  writeTree(site.dir, { 'y/weir.md': 'c' });
  assert.equal(await lines(), [5]);
  assert.is(urlsOf(site.pages()['a.html'])[0], 'y/weir.html');
});

test.run();
