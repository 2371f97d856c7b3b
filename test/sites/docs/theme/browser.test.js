import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import axe from 'axe-core';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { browserTests } from '../../../support/browser.js';
import { ROOT } from '../../../support/helpers.js';
import { buildSite, lazily, numberedPages } from './support.js';

const test = suite('a documentation site in a browser');
const inBrowser = browserTests(test);
const DESKTOP = { viewport: { width: 1360, height: 800 } };
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true };
const HOSTILE = '</script><img src=x onerror=alert(1)>';
const FILLER = 'Water turns the wheel.\n\n'.repeat(40);
const CALLOUTS = ['note', 'tip', 'important', 'warning', 'danger', 'quote'];

const EVERYTHING = `# Everything

A [link](../index.md), \`code\`, a note[^1], $a^2$ and $\\nope$.

[^1]: The note.

- [x] A task

\`\`\`js title="mill.js" hl_lines="2"
// ${'long '.repeat(60)}
const wheel = new Wheel("<b>", 3);
\`\`\`

\`\`\`console
$ mill \\
  --turn
turning
\`\`\`

$$
${'x + '.repeat(80)}y
$$

|${' Heading |'.repeat(20)}
|${'---|'.repeat(20)}
|${' cell |'.repeat(20)}

${CALLOUTS.map((name) => `!!! ${name}\n    A [link](../index.md) with \`code\`.\n`).join('\n')}
??? note "Folded"
    ### Inside

=== "Linux"
    apt

=== "macOS"
    ### Brew

Between.

=== "Linux"
    one

=== "macOS"
    two

## First

${FILLER}
## Second

${FILLER}`;

const site = lazily(() =>
  buildSite({
    'mkdocs.yml': `site_name: Mills\nnav:\n  - index.md\n  - Guide:\n    - guide/all.md\n    - "${HOSTILE}": guide/odd name.md\n  - Many:\n${Object.keys(
      numberedPages(60),
    )
      .map((name) => `    - ${name}\n`)
      .join('')}  - Elsewhere: https://example.org/\n  - Trap: "javascript:alert(1)"\n`,
    'docs/index.md': '# Home',
    'docs/guide/all.md': EVERYTHING,
    'docs/guide/odd name.md': 'Words',
    ...numberedPages(60, 'docs/'),
  }),
);
const openEverything = (page, fragment = '') => page.goto(site().url(`guide/all/index.html${fragment}`));
const current = (page) => page.locator('.mr-sidebar a[aria-current="page"]');
const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((node, name) => getComputedStyle(node)[name], property);

inBrowser(
  'the sidebar shows where you are, unfolds, and leads on',
  async (page) => {
    await openEverything(page);
    assert.is(await current(page).textContent(), 'Everything');
    assert.is(await page.getByRole('link', { name: 'Page 50' }).count(), 0);
    await page.getByRole('button', { name: 'Many' }).click();
    await page.getByRole('link', { name: 'Page 50' }).click();
    await page.waitForURL(/p50\/index\.html$/);
    await page.locator('[rel="next"]').click();
    await page.waitForURL(/p51\/index\.html$/);
    assert.is(await current(page).textContent(), 'Page 51');
    const { y } = await current(page).boundingBox();
    assert.ok(y > 60 && y < 760, `it is at ${y}`);
    assert.equal(page.problems, []);
  },
  DESKTOP,
);

inBrowser(
  'titles stay text in the sidebar, and no entry runs code',
  async (page) => {
    await page.goto(site().url('guide/odd%20name/index.html'));
    assert.is(await current(page).textContent(), HOSTILE);
    assert.is(await page.locator('img, [href^="javascript"]').count(), 0);
    assert.is(await page.getByRole('link', { name: 'Elsewhere' }).getAttribute('href'), 'https://example.org/');
  },
  DESKTOP,
);

inBrowser(
  "a large site's sidebar loads its parts as they are opened",
  async (page) => {
    const large = buildSite({ 'index.md': '# Home', ...numberedPages(2100, 'a/') });
    const parts = [];
    page.on('request', (request) => request.url().includes('/nav/') && parts.push(request.url()));
    await page.goto(large.url('a/p150.html'));
    assert.is(await current(page).textContent(), 'Page 150');
    assert.is(parts.length, 3);
    await page.getByRole('button', { name: 'Page 2000 \u2013 Page 2099' }).click();
    await page.getByRole('link', { name: 'Page 2050' }).waitFor();
    assert.is(parts.length, 4);
  },
  DESKTOP,
);

inBrowser(
  'the contents follow the reader, and a heading links to itself',
  async (page) => {
    await openEverything(page);
    await page.locator('.mr-toc').getByText('First').click();
    await page.locator('.mr-toc [aria-current]', { hasText: 'First' }).waitFor();
    await page.locator('#second').hover();
    await page.locator('#second .mr-anchor').click();
    await page.locator('.mr-toc [aria-current]', { hasText: 'Second' }).waitFor();
    assert.match(page.url(), /#second$/);
  },
  DESKTOP,
);

inBrowser(
  'code is highlighted and math is set, with files of the site alone',
  async (page) => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await openEverything(page);
    assert.equal(await page.locator('.hljs-keyword').allTextContents(), ['const', 'new']);
    assert.is(await page.locator('.hljs-string').textContent(), '"<b>"');
    assert.match(await styleOf(page, '[data-marked-lines] code', 'backgroundPosition'), '0px 22px');
    await page.locator('.math-display .katex').waitFor();
    assert.is(await page.locator('.math-inline .katex').count(), 1);
    assert.is(await page.locator('.mr-bad-tex').textContent(), '\\nope');
    assert.is(await page.evaluate(async () => (await document.fonts.load('italic 1em KaTeX_Math')).length), 1);
    assert.equal(
      requests.filter((url) => !url.startsWith(site().url(''))),
      [],
    );
    assert.equal(page.problems, []);
  },
  DESKTOP,
);

inBrowser(
  "a copy button copies code, and a session's commands",
  async (page) => {
    await openEverything(page);
    const copied = async (index) => {
      await page.locator('.mr-copy').nth(index).click();
      await page.locator('.mr-copy').nth(index).getByText('Copied', { exact: true }).waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    };
    assert.match(await copied(0), /^\/\/ long .*\nconst wheel = new Wheel\("<b>", 3\);$/);
    assert.is(await copied(1), 'mill \\\n  --turn');
  },
  { ...DESKTOP, permissions: ['clipboard-read', 'clipboard-write'] },
);

inBrowser(
  'tabs switch together, by keyboard too, and a link opens what hides its target',
  async (page) => {
    const shown = () => page.locator('[role="tabpanel"]:visible').allInnerTexts();
    await openEverything(page);
    assert.equal(await shown(), ['apt', 'one']);
    await openEverything(page, '#brew');
    await page.locator('#brew').waitFor();
    await openEverything(page, '#INSIDE');
    await page.locator('#inside').waitFor();
    await page.getByRole('tab', { name: 'Linux' }).last().press('ArrowRight');
    await page.goto(site().url('index.html'));
    await openEverything(page);
    assert.equal(await shown(), ['Brew', 'two']);
  },
  DESKTOP,
);

inBrowser(
  "the reader's choice of light or dark wins over the system's, and lasts",
  async (page) => {
    await openEverything(page);
    assert.is(await styleOf(page, 'body', 'backgroundColor'), 'rgb(21, 24, 29)');
    await page.locator('.mr-scheme').click();
    await page.goto(site().url('index.html'));
    assert.is(await styleOf(page, 'body', 'backgroundColor'), 'rgb(255, 255, 255)');
  },
  { ...DESKTOP, colorScheme: 'dark' },
);

inBrowser(
  'on a phone nothing is wider than the screen, and the sidebar is a drawer',
  async (page) => {
    await openEverything(page);
    assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 375);
    assert.ok(await page.locator('table').evaluate((table) => table.scrollWidth > table.clientWidth));
    assert.not(await current(page).isVisible());
    await page.getByRole('button', { name: 'Menu' }).tap();
    assert.ok(await current(page).isVisible());
    await page.keyboard.press('Escape');
    assert.not(await current(page).isVisible());
    await page.getByText('On this page').tap();
    await page.locator('.mr-toc').getByText('Second').tap();
    assert.not(await page.locator('.mr-toc ul').isVisible());
  },
  PHONE,
);

inBrowser(
  'without script, every tab can be read and every page is listed',
  async (page) => {
    await openEverything(page);
    assert.is(await page.locator('.markdown-tab:visible').count(), 4);
    await page.getByRole('link', { name: 'All pages' }).click();
    await page.getByRole('link', { name: 'Page 59' }).click();
    assert.is(await page.locator('h1').textContent(), 'Page 59');
  },
  { ...PHONE, javaScriptEnabled: false },
);

inBrowser(
  'print has the content alone, all of it, dark on white',
  async (page) => {
    await openEverything(page);
    await page.emulateMedia({ media: 'print' });
    assert.is(await page.locator(':is(header, nav, button):visible').count(), 0);
    assert.is(await page.locator('.markdown-tab:visible').count(), 4);
    assert.is(await styleOf(page, 'body', 'color'), 'rgb(0, 0, 0)');
    assert.ok(
      await page
        .locator('pre')
        .first()
        .evaluate((pre) => pre.scrollWidth <= pre.clientWidth),
    );
  },
  { ...DESKTOP, colorScheme: 'dark' },
);

for (const [name, settings] of Object.entries({
  'a light desktop': DESKTOP,
  'a dark phone': { ...PHONE, colorScheme: 'dark' },
}))
  inBrowser(
    `axe-core finds nothing serious on ${name}`,
    async (page) => {
      await openEverything(page);
      await page.locator('.math-display[tabindex] .katex').waitFor();
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate(() => window.axe.run());
      assert.ok(passes.some(({ id }) => id === 'color-contrast'));
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      assert.equal(
        serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`)),
        [],
      );
    },
    settings,
  );

inBrowser(
  'a site works under any path of a server, where an address names its folder',
  async (page) => {
    const server = http.createServer(({ url }, response) => {
      const file = path.join(
        site().out,
        decodeURIComponent(url)
          .replace(/^\/deep\/down/, '')
          .replace(/\/$/, '/index.html'),
      );
      response.statusCode = url.startsWith('/deep/down/') && fs.existsSync(file) ? 200 : 404;
      response.end(response.statusCode === 200 ? fs.readFileSync(file) : '');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/deep/down/`);
      await page.locator('[rel="next"]').click();
      await page.locator('.hljs-keyword').first().waitFor();
      assert.match(page.url(), /\/deep\/down\/guide\/all\/$/);
      assert.is(await current(page).textContent(), 'Everything');
      assert.equal(page.problems, []);
    } finally {
      server.close();
      server.closeAllConnections();
    }
  },
  DESKTOP,
);

inBrowser(
  "the configuration's logo, colours and stylesheets are used",
  async (page) => {
    const docs = {
      logo: 'l o.svg',
      colors: { accent: '#a00000', dark: { accent: '#ffaaaa' } },
      stylesheets: ['own.css'],
    };
    const logo = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"/>';
    const files = {
      'index.md': '# Home',
      'a/b.md': '# B\n\n[c](#b)',
      'l o.svg': logo,
      'own.css': 'h1 { font-size: 11px }',
    };
    await page.goto(buildSite(files, { docs }).url('a/b.html'));
    assert.is(await page.locator('.mr-brand img').evaluate((image) => image.naturalWidth), 20);
    assert.is(await styleOf(page, 'h1', 'fontSize'), '11px');
    assert.is(await styleOf(page, 'main p a', 'color'), 'rgb(160, 0, 0)');
    await page.locator('.mr-scheme').click();
    assert.is(await styleOf(page, 'main p a', 'color'), 'rgb(255, 170, 170)');
  },
  DESKTOP,
);

inBrowser(
  'an installed mermaid draws its fences, and what it refuses stays code',
  async (page) => {
    const standIn = `let theme; window.mermaid = { initialize(settings) { theme = settings.theme; },
    async render(id, text) { if (text.startsWith('bad')) throw new Error('no'); return { svg: '<svg><text>' + theme + ' ' + text.trim() + '</text></svg>' }; } };`;
    const index = '```mermaid\ngood\n```\n\n```mermaid\nbad\n```';
    await page.goto(
      buildSite({ 'index.md': index, 'node_modules/mermaid/dist/mermaid.min.js': standIn }).url('index.html'),
    );
    assert.is(await page.locator('.mr-diagram').textContent(), 'default good');
    assert.equal(await page.locator('pre').allTextContents(), ['bad\n']);
    await page.locator('.mr-scheme').click();
    assert.is(await page.locator('.mr-diagram').textContent(), 'dark good');
  },
  DESKTOP,
);

inBrowser(
  "pages of the small languages keep their macros' look",
  async (page) => {
    const mixed = buildSite({
      'index.md': '# Home',
      'a.ascr': fs.readFileSync(path.join(ROOT, 'corpus/documents/annascript/quadratics.ascr')),
    });
    await page.goto(mixed.url('a.html'));
    assert.is(await styleOf(page, '.frac > .bottom', 'borderTopWidth'), '1px');
    assert.not.match(mixed.read('index.html'), 'dialects.css');
  },
  DESKTOP,
);

test.run();
