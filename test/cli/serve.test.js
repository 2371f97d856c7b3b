import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { browserTests } from '../support/browser.js';
import { binOf, run, scratch, writeTree } from '../support/helpers.js';

const test = suite('watching and serving');
const inBrowser = browserTests(test);

async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 3000, `it never came true: ${condition}`);
    await sleep(10);
  }
}

/** Runs a command until `body` is done, and then sees that Ctrl-C ends it. */
async function whileRunning(args, cwd, body) {
  const child = spawn(process.execPath, [binOf('millrace'), ...args], { cwd });
  const exit = once(child, 'exit');
  let log = '';
  child.stderr.on('data', (chunk) => {
    log += chunk;
  });
  try {
    await until(() => (args[0] === 'serve' ? /Serving at/ : /^(Built|Failed)/m).test(log));
    await body({ url: /http:\S+/.exec(log)?.[0], builds: () => log.match(/^(Built|Failed)/gm).length, log: () => log });
  } finally {
    child.kill('SIGINT');
  }
  assert.is((await exit)[0], 130);
}

async function request(url, target, settings) {
  const [response] = await once(http.request(url, { path: target, ...settings }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('--watch follows sources, new folders and the template, and not its own output', async () => {
  const cwd = scratch({ 'docs/a.md': 'one', 'page.html': '{{content}}' });
  const output = (name) =>
    fs.existsSync(path.join(cwd, 'docs/_site', name)) && fs.readFileSync(path.join(cwd, 'docs/_site', name), 'utf8');
  await whileRunning(
    ['build', 'docs', '--watch', '--template', 'page.html', '--report', 'docs/report.json'],
    cwd,
    async ({ builds }) => {
      for (const word of ['two', 'three']) {
        writeTree(cwd, { 'docs/new/deep/b.md': word });
        await until(() => output('new/deep/b.html') === `<p>${word}</p>\n`);
      }
      writeTree(cwd, { 'page.html': '!{{content}}' });
      await until(() => output('a.html') === '!<p>one</p>\n');
      fs.rmSync(path.join(cwd, 'docs/new'), { recursive: true });
      await until(() => !output('new/deep/b.html'));
      const before = builds();
      await sleep(1000);
      assert.ok(builds() <= before + 2, 'the build keeps starting itself');
    },
  );
});

test('serve listens on loopback, and gives nothing outside the output folder', async () => {
  const cwd = scratch({
    'docs/sub/index.md': 'inner',
    'docs/a b.css': 'p{}',
    'docs/A.OGG': '',
    'docs/LICENSE': '',
    'secret.txt': 'secret',
  });
  await whileRunning(['serve', 'docs', '--port', '0'], cwd, async ({ url }) => {
    const { hostname, port } = new URL(url);
    assert.is(hostname, '127.0.0.1');
    fs.symlinkSync(cwd, path.join(cwd, 'docs/_site/link'));
    for (const target of [
      '/../../secret.txt',
      '/%2e%2e/%2e%2e/secret.txt',
      '/..%2f..%2fsecret.txt',
      '/link/secret.txt',
      '/.millrace-manifest.json',
      '/%',
      '/%00',
    ]) {
      assert.is((await request(url, target)).status, 404, target);
    }
    const style = await request(url, '/a%20b.css?v=1');
    assert.equal([style.body, style.headers['content-type']], ['p{}', 'text/css; charset=utf-8']);
    assert.is((await request(url, '/A.OGG')).headers['content-type'], 'audio/ogg');
    assert.is((await request(url, '/LICENSE')).headers['content-type'], 'application/octet-stream');
    assert.is((await request(url, '/sub')).headers.location, './sub/');
    assert.match((await request(url, '/sub/')).body, '<p>inner</p>');
    assert.match((await request(url, '/')).body, 'href="./a%20b.css"');
    assert.not.match((await request(url, '/<b>')).body, '<b>');
    assert.is((await request(url, '/', { method: 'POST' })).status, 405);
    assert.is((await request(url, '/', { headers: { host: 'other.example' } })).status, 403);
    assert.match(run('millrace', ['serve', 'docs', '--port', port], { cwd }).stderr, '[serve-listen]');
  });
});

test('serve --docs gives the pages of a build, and follows an include', async () => {
  const cwd = scratch({ 'mkdocs.yml': 'site_name: M', 'docs/a.md': '--8<-- "part.txt"', 'part.txt': 'one' });
  await whileRunning(['serve', '.', '--docs', '--port', '0'], cwd, async ({ url }) => {
    const page = path.join(cwd, '_site/a/index.html');
    assert.match((await request(url, '/a/')).body, '<p>one</p>');
    writeTree(cwd, { 'part.txt': 'two' });
    await until(() => fs.readFileSync(page, 'utf8').includes('<p>two</p>'));
    const out = scratch();
    run('millrace', ['build', '.', '--docs', '-o', out], { cwd });
    assert.is(fs.readFileSync(page, 'utf8'), fs.readFileSync(path.join(out, 'a/index.html'), 'utf8'));
  });
});

inBrowser('the page reloads on a change, and shows an error until it is mended', async (page) => {
  const cwd = scratch({ 'index.cmf': 'DOC-TITLE t\nfirst' });
  await whileRunning(['serve', '--port', '0'], cwd, async ({ url }) => {
    await page.goto(url);
    writeTree(cwd, { 'index.cmf': 'DOC-TITLE t\nsecond' });
    await page.getByText('second').waitFor();
    writeTree(cwd, { 'index.cmf': 'DOC-TITLE t\n=======<img src=x>' });
    await page.getByText('cmf-heading-level').waitFor();
    assert.match(await page.innerText('#millrace-errors'), /index\.cmf:2:1: error.*<img src=x>/s);
    writeTree(cwd, { 'index.cmf': 'DOC-TITLE t\nsecond' });
    await page.locator('#millrace-errors').waitFor({ state: 'detached' });
    assert.equal(page.problems, []);
  });
});

test('--watch follows a configuration that was wrong at the start, and the file that a link leads to', async () => {
  const cwd = scratch({ 'millrace.config.json': '{ oops', 'docs/a.md': 'a', 'elsewhere/b.md': 'first' });
  fs.symlinkSync('../elsewhere/b.md', path.join(cwd, 'docs/b.md'));
  const page = path.join(cwd, 'site/b.html');
  await whileRunning(['build', 'docs', '--watch'], cwd, async ({ builds }) => {
    writeTree(cwd, { 'millrace.config.json': '{ "out": "site" }' });
    await until(() => builds() > 1 && fs.existsSync(page));
    await sleep(200);
    writeTree(cwd, { 'elsewhere/b.md': 'changed' });
    await until(() => fs.readFileSync(page, 'utf8').includes('<p>changed</p>'));
  });
});

test('serve answers as a static host does', async () => {
  const cwd = scratch({
    'docs/clip%.mp4': '0123456789',
    'docs/.well': 'dot',
    'docs/blog/index.md': 'blog é',
    'docs/guide.md': 'guide',
    'docs/guide/a.png': '',
    'docs/404.md': 'Lost',
  });
  await whileRunning(['serve', 'docs', '--port', '0'], cwd, async ({ url }) => {
    const clip = (headers, method) => request(url, '/clip%25.mp4', { headers, method });
    for (const [range, status, span, body] of [
      ['bytes=2-4', 206, 'bytes 2-4/10', '234'],
      ['bytes=-3', 206, 'bytes 7-9/10', '789'],
      ['bytes=8-99', 206, 'bytes 8-9/10', '89'],
    ]) {
      const reply = await clip({ range });
      assert.equal([reply.status, reply.headers['content-range'], reply.body], [status, span, body]);
    }
    assert.is((await clip({ range: 'bytes=10-' })).status, 416);
    const { headers, body } = await clip({}, 'HEAD');
    assert.equal([headers['content-length'], headers['content-type'], body], ['10', 'video/mp4', '']);
    assert.is((await clip({ 'if-none-match': headers.etag })).status, 304);
    assert.is((await request(url, '/.well')).body, 'dot');
    assert.is((await request(url, '/blog?tag=x?y')).headers.location, './blog/?tag=x?y');
    const page = await request(url, '/blog/');
    assert.is(Number(page.headers['content-length']), Buffer.byteLength(page.body));
    assert.match((await request(url, '/guide')).body, '<p>guide</p>');
    for (const target of ['/no/such/page', '/guide.html/']) {
      const lost = await request(url, target);
      assert.equal([lost.status, lost.body.includes('<p>Lost</p>')], [404, true]);
    }
  });
});

test('serve answers under the path of --base-url', async () => {
  const cwd = scratch({ 'docs/index.md': 'home', 'docs/a/index.md': 'inner' });
  await whileRunning(
    ['serve', 'docs', '--port', '0', '--base-url', 'https://example.org/é/x'],
    cwd,
    async ({ url }) => {
      assert.is(new URL(url).pathname, '/%C3%A9/x/');
      for (const target of ['/', '/%C3%A9/x']) assert.is((await request(url, target)).headers.location, '/%C3%A9/x/');
      assert.match((await request(url, '/%c3%a9/x/a/')).body, '<p>inner</p>');
      assert.is((await request(url, '/a/')).status, 404);
    },
  );
});

test('--watch follows a file that a page includes from a hidden folder, also when the page was skipped', async () => {
  const cwd = scratch({
    'book.toml': '',
    'src/SUMMARY.md': '- [A](a.md)',
    'src/a.md': '{{#include ../.parts/deep/b.txt}}',
    '.parts/deep/b.txt': 'first',
  });
  run('millrace', ['build', '--docs'], { cwd });
  await whileRunning(['build', '--docs', '--watch'], cwd, async () => {
    await sleep(500);
    writeTree(cwd, { '.parts/deep/b.txt': 'second' });
    await until(() => fs.readFileSync(path.join(cwd, '_site/a.html'), 'utf8').includes('<p>second</p>'));
  });
});

test('--watch outlives a folder that is made again, and ends if it never was there', async () => {
  const cwd = scratch({ 'docs/sub/a.md': 'before' });
  const page = path.join(cwd, 'site/sub/a.html');
  const shows = (word) => until(() => fs.existsSync(page) && fs.readFileSync(page, 'utf8').includes(`<p>${word}</p>`));
  await whileRunning(['build', 'docs', '-o', 'site', '--watch'], cwd, async ({ log }) => {
    fs.rmSync(path.join(cwd, 'docs'), { recursive: true });
    await until(() => log().includes('[io-read]'));
    writeTree(cwd, { 'docs/sub/a.md': 'remade', 'next/sub/a.md': 'swapped' });
    await shows('remade');
    fs.renameSync(path.join(cwd, 'docs'), path.join(cwd, 'old'));
    fs.renameSync(path.join(cwd, 'next'), path.join(cwd, 'docs'));
    await shows('swapped');
    writeTree(cwd, { 'docs/sub/a.md': 'edited' });
    await shows('edited');
  });
  assert.is(run('millrace', ['build', 'none', '--watch'], { cwd }).status, 1);
});

test('--watch never builds with the defaults while the configuration is being saved', async () => {
  const settings = { out: 'site', exclude: ['draft.md'] };
  const cwd = scratch({ 'millrace.config.json': JSON.stringify(settings), 'docs/a.md': 'a', 'docs/draft.md': 'd' });
  const config = path.join(cwd, 'millrace.config.json');
  await whileRunning(['build', 'docs', '--watch'], cwd, async ({ log }) => {
    for (const [i, takeAway] of [() => fs.truncateSync(config), () => fs.rmSync(config)].entries()) {
      takeAway();
      await until(() => log().split('[config-missing]').length > i + 1);
      fs.writeFileSync(config, JSON.stringify({ ...settings, out: `site${i}` }));
      await until(() => fs.existsSync(path.join(cwd, `site${i}/a.html`)));
    }
    assert.equal(fs.readdirSync(path.join(cwd, 'docs')), ['a.md', 'draft.md']);
  });
});

test.run();
