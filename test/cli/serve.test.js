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
    await body({ url: /http:\S+/.exec(log)?.[0], builds: () => log.match(/^(Built|Failed)/gm).length });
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

test.run();
