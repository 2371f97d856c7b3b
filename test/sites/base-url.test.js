import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { codesOf, manyPages, project } from '../pipeline/support.js';
import { run } from '../support/helpers.js';

const test = suite('publishing under a base URL');
const baseUrl = 'https://example.org/mills';
const urlsIn = (html) => [...html.matchAll(/(?:href|src|srcset)="([^"]*)"/g)].map(([, url]) => url);

test('root-relative links of pages are put under the path, once, and checked there', async () => {
  const links = '[a](/a.md#x) [b](/mills/a.md) [c](../a.md) [d](//example.invalid/a) [e](../../mills/a.md)';
  const site = project({
    'a.md': '# X',
    'i.png': '',
    'sub/b.md': `${links} <img srcset="/i.png 1x, /i.png 2x"> \`href="/a"\``,
  });
  assert.equal(codesOf(await site.build({ baseUrl, checkLinks: true })), []);
  assert.equal(urlsIn(site.pages()['sub/b.html']), [
    '/mills/a.html#x',
    '/mills/a.html',
    '../a.html',
    '//example.invalid/a',
    '../../mills/a.html',
    '/mills/i.png 1x, /mills/i.png 2x',
  ]);
  await site.build();
  assert.match(site.pages()['sub/b.html'], 'href="/a.html#x"');
  assert.equal(Object.keys(site.pages()), ['a.html', 'i.png', 'sub/b.html']);
});

test('a folder that is named as the path is not taken for it', async () => {
  const site = project({ 'a.md': '[b](/mills/b.md)', 'mills/b.md': 'b' });
  assert.equal(codesOf(await site.build({ baseUrl, checkLinks: true })), []);
  assert.equal(urlsIn(site.pages()['a.html']), ['/mills/mills/b.html']);
});

test('a copied page stays as it is, and its link out of the path is broken', async () => {
  const raw = '<a href="/raw.html"></a><a href="/mills/raw.html"></a>';
  const site = project({ 'raw.html': raw });
  const { diagnostics } = await site.build({ baseUrl, checkLinks: true });
  assert.equal(
    diagnostics.map(({ message }) => message),
    ['broken link "/raw.html": it leads out of the site'],
  );
  assert.is(site.pages()['raw.html'], raw);
});

test('there are canonical links, a sitemap and a 404 page, which shards make too', async () => {
  const site = project({ 'index.md': '# I', 'a&b é.md': '# A', 'sub/index.md': '# S' });
  for (const shard of ['1/2', '2/2'])
    assert.ok((await site.build({ baseUrl, template: undefined, shard, checkLinks: true })).ok);
  const pages = site.pages();
  assert.match(pages['sub/index.html'], '</title>\n<link rel="canonical" href="https://example.org/mills/sub/">');
  assert.equal(
    [...pages['sitemap.xml'].matchAll(/<loc>https:\/\/example.org(.*?)</g)].map(([, url]) => url),
    ['/mills/a%26b%20%C3%A9.html', '/mills/', '/mills/sub/'],
  );
  assert.equal(urlsIn(pages['404.html']), ['/mills/']);
});

test('the sitemap follows the pages in an incremental build', async () => {
  const site = project(manyPages(2));
  await site.build({ baseUrl });
  assert.equal((await site.build({ baseUrl })).changed, []);
  fs.rmSync(path.join(site.dir, 'part1'), { recursive: true });
  const report = await site.build({ baseUrl });
  assert.equal([report.changed, codesOf(report)], [['sitemap.xml'], []]);
});

test("the site's own 404 page works at any depth, and its own sitemap and canonical link are kept", async () => {
  const site = project({ '404.md': '# Lost\n[a](a.md) [up](#lost)', 'a.md': 'a', 'sitemap.xml': 'mine' });
  fs.writeFileSync(site.template, '<title>t</title><link rel="canonical" href="https://example.org/">{{content}}');
  assert.equal(codesOf(await site.build({ baseUrl, checkLinks: true })), []);
  const pages = site.pages();
  assert.equal(urlsIn(pages['404.html']), ['https://example.org/', '/mills/a.html', '#lost']);
  assert.equal([urlsIn(pages['a.html']), pages['sitemap.xml']], [['https://example.org/'], 'mine']);
});

test('a path alone gives no sitemap, and anything else is refused', async () => {
  const site = project({ 'a.md': '[a](/a.md)' });
  await site.build({ baseUrl: '/mills' });
  assert.equal(Object.keys(site.pages()), ['404.html', 'a.html']);
  for (const wrong of ['example.org/a', '//example.org', 'https://example.org/?a', 'ftp://a/', 'https://a b/']) {
    const { status, stderr } = run('millrace', ['build', site.dir, '--base-url', wrong]);
    assert.equal([status, /--base-url must be a URL/.test(stderr)], [2, true], stderr);
  }
});

test.run();
