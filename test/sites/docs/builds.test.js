import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { pagesIn } from '../../pipeline/support.js';
import { run, scratch } from '../../support/helpers.js';
import { project } from './support.js';

const test = suite('every way to build a documentation site gives the same site');
const BASE = { baseUrl: 'https://example.org/m/' };

const MKDOCS = {
  'mkdocs.yml': 'site_name: Mills\n',
  'docs/index.md': '# Home\n\n[a](g/a.md#part) [new](g/new.md) [art](art/)\n\n{{ macro }}\n',
  'docs/g/a.md': '# A\n\n--8<-- "part.md"\n\n--8<-- "later.md"\n',
  'docs/g/b.md': '# B\n\n```js\nturn();\n```\n\n$a^2$\n',
  'docs/art/p.png': '',
  'part.md': '## Part',
};

const CHANGES = {
  'editing an include': { 'part.md': '## Other' },
  'making a missing include': { 'later.md': 'Later' },
  'adding a page': { 'docs/g/new.md': '# New' },
  'retitling a page': { 'docs/g/new.md': '# Newer' },
  'renaming a page': { 'docs/g/new.md': null, 'docs/h/moved.md': '# Newer' },
  'removing the only page with code and math': { 'docs/g/b.md': null },
  'removing the only link to a folder': { 'docs/index.md': '# Home' },
  'changing the title and the order': { 'mkdocs.yml': 'site_name: Weirs\nnav: [h/moved.md, index.md]\n' },
  'changing the URLs': { 'mkdocs.yml': 'site_name: Weirs\nuse_directory_urls: false\n' },
  'removing an include': { 'part.md': null },
  'changing the convention': { 'mkdocs.yml': null },
};

function assertSame(site, clean, what) {
  assert.equal(Object.keys(site.outputs), Object.keys(clean.outputs), what);
  assert.equal(site.outputs, clean.outputs, what);
  assert.equal(site.problems, clean.problems, what);
}

test('an incremental build equals a clean one after each kind of change', async () => {
  const docs = project(MKDOCS);
  let { out, outputs } = await docs.build(BASE);
  for (const [what, changes] of Object.entries(CHANGES)) {
    docs.change(changes);
    const site = await docs.build(BASE, out);
    assert.not.equal(site.outputs, outputs, what);
    assertSame(site, await docs.build(BASE), what);
    ({ outputs } = site);
  }
});

test('a build after no change writes nothing, and repeats the warnings', async () => {
  const docs = project(MKDOCS);
  const first = await docs.build();
  const times = () => first.pages.map((name) => fs.statSync(path.join(first.out, name)).mtimeMs);
  const before = times();
  assertSame(await docs.build({}, first.out), first);
  assert.equal(times(), before);
});

for (const options of [BASE, { prerender: true }, { safe: true }])
  test(`shards and threads equal one build, with ${Object.keys(options)}`, async () => {
    const docs = project(MKDOCS);
    const clean = await docs.build({ ...options, jobs: 1 });
    assertSame(await docs.build({ ...options, jobs: 2 }), clean);
    const merged = scratch();
    for (const shard of ['1/3', '2/3', '3/3'])
      fs.cpSync((await docs.build({ ...options, shard })).out, merged, { recursive: true });
    assert.equal(pagesIn(merged), clean.outputs);
    assertSame(await docs.build(options, merged), clean);
  });

test('shards that share a folder keep what the needs of another shard need, in any order', async () => {
  const docs = project({ ...MKDOCS, 'docs/art/old/q.png': '' });
  const clean = await docs.build();
  assert.ok(Object.keys(clean.outputs).some((name) => name.includes('/fonts/')));
  for (const shards of ['123', '231', '312', '123123']) {
    const out = scratch();
    for (const index of shards) await docs.build({ shard: `${index}/3` }, out);
    assert.equal(Object.keys(pagesIn(out)), Object.keys(clean.outputs), shards);
  }
});

test('safe mode changes nothing in a site that has no raw HTML', async () => {
  const docs = project(MKDOCS);
  assertSame(await docs.build({ safe: true }), await docs.build());
});

test("the report counts the pages, and the theme's files apart", async () => {
  const { report, pages, outputs } = await project({ 'index.md': '', 'a.md': '' }).build(BASE);
  assert.equal(pages, ['404.html', 'a.html', 'index.html']);
  assert.equal([report.pages, report.copied], [3, Object.keys(outputs).length - 3]);
});

test('a base URL brings canonical links, a sitemap and a page for missing addresses', async () => {
  const { outputs } = await project(MKDOCS).build(BASE);
  assert.match(outputs['g/a/index.html'], '<link rel="canonical" href="https://example.org/m/g/a/">');
  assert.match(outputs['sitemap.xml'], '<loc>https://example.org/m/g/a/</loc>');
  assert.match(outputs['404.html'], '<a href="/m/index.html">home page</a>');
});

test('init --docs starts a site that builds with no warning', () => {
  const cwd = scratch();
  assert.is(run('millrace', ['init', '--docs', 'manual'], { cwd }).status, 0);
  const { status, stderr } = run('millrace', ['build', '--strict'], { cwd: path.join(cwd, 'manual') });
  assert.is(status, 0, stderr);
  assert.match(
    pagesIn(path.join(cwd, 'manual/_site'))['guide/writing.html'],
    /rel="next" href="..\/guide\/publishing.html"/,
  );
});

test.run();
