// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the index is written as template literals
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { browserTests } from '../../../support/browser.js';
import { buildSite, lazily } from './support.js';

const test = suite('search');
const inBrowser = browserTests(test);
const FILLER = 'Water turns the wheel, and the wheel turns the stones.\n\n'.repeat(60);
const HOSTILE = '`${alert(1)}` \\\\ &lt;img src=x onerror=alert(1)&gt;';

const site = lazily(() =>
  buildSite({
    'index.md': '# Home\n\nA sluice is mentioned here in passing.',
    'guide/gates.md': `# Gates\n\n${FILLER}## Sluices\n\nThey hold the pond.\n\n## Tail\n\n${FILLER}A lamprey lives here.`,
    'api.md': '# Calls\n\n## One\n\n`readSackWeight()` and `max_flow_rate`\n\n## Two\n\nPass `--dry-run` to the Café.',
    'zh.md': '# 水车\n\n## 维护\n\n每年春天检查磨坊的齿轮。',
    'odd.md': `# Odd\n\ntrapdoor ${HOSTILE}\n\n<script>const secretword = 1</script>`,
    'other.cmf': '=Millstones\n\nDress them with a bill.',
  }),
);

/** The results' addresses, from the site's top. */
async function search(page, { url }, query) {
  await page.goto(url('index.html'));
  await page.keyboard.press('/');
  await page.keyboard.insertText(query);
  await page.getByRole('status').filter({ hasText: 'result' }).waitFor();
  const links = await page.locator('[role="search"] a').evaluateAll((all) => all.map(({ href }) => href));
  return links.map((href) => decodeURIComponent(href.slice(url('').length)));
}

for (const [what, query, ...expected] of [
  ['a heading comes before a mention', 'sluice', 'guide/gates.html#sluices', 'index.html#home'],
  ['the end of a long section is found, once', 'lamprey', 'guide/gates.html#tail'],
  ['a prefix', 'lampr', 'guide/gates.html#tail'],
  ['an identifier', 'readSackWeight', 'api.html#one'],
  ['parts of identifiers', 'sack flow', 'api.html#one'],
  ['a flag', '--dry-run', 'api.html#two'],
  ['without case or accent', 'CAFE', 'api.html#two'],
  ['CJK inside a sentence', '磨坊', 'zh.html#维护'],
  ['another dialect', 'dress', 'other.html#millstones'],
  ['nothing in a script', 'secretword'],
  ['nothing of the frame', 'skip content'],
])
  inBrowser(`${what}: ${query}`, async (page) => assert.equal(await search(page, site(), query), expected));

inBrowser('an excerpt marks the word, and stays text', async (page) => {
  await search(page, site(), 'trapdoor');
  assert.is(await page.locator('.mr-results mark').textContent(), 'trapdoor');
  assert.match(await page.locator('.mr-results a').textContent(), '${alert(1)} \\ <img src=x onerror=alert(1)>');
  assert.equal([await page.locator('img').count(), page.problems], [0, []]);
});

inBrowser('the keyboard opens it, moves among the results, and follows one', async (page) => {
  await page.goto(site().url('guide/gates.html'));
  await page.keyboard.press('Control+k');
  await page.keyboard.type('sluice');
  await page.locator('.mr-results a').nth(1).waitFor();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('[role="search"]'));
  assert.equal(violations, []);
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.waitForURL(site().url('index.html#home'));
});

inBrowser('a large index is split, so a query loads little of it, and follows a change', async (page) => {
  const wordsOf = (i) => Array.from({ length: 300 }, (_, j) => `w${((i * 300 + j) * 7919).toString(36)}`).join(' ');
  const pages = Array.from({ length: 1100 }, (_, i) => [`p${i}.md`, `# Page ${i}\n\ncommon ${wordsOf(i)}`]);
  const large = buildSite(Object.fromEntries(pages));
  large.again({ 'p900.md': '# Page 900\n\ncommon kingfisher' });
  let loaded = 0;
  page.on('request', (request) => {
    if (request.url().includes('/search/')) loaded += fs.statSync(fileURLToPath(request.url())).size;
  });
  assert.equal(await search(page, large, 'common kingfisher'), ['p900.html#page-900']);
  assert.ok(loaded > 0 && loaded < 300_000, `${loaded} bytes`);
});

test.run();
