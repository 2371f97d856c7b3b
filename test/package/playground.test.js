import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { DIALECTS } from '../../dist/index.js';
import { browserTests } from '../support/browser.js';
import { ROOT, scratch } from '../support/helpers.js';

const test = suite('the playground');
const inBrowser = browserTests(test);
const file = path.join(scratch(), 'playground.html');
execFileSync(process.execPath, [path.join(ROOT, 'scripts/playground/build.js'), file]);

const shown = (page) => page.evaluate(() => document.querySelector('iframe').contentDocument.body.innerHTML);

inBrowser('every dialect has a sample, and keeps what was typed', async (page) => {
  await page.goto(pathToFileURL(file).href);
  await page.fill('#source', '# Mine');
  assert.is(await shown(page), '<h1>Mine</h1>\n');
  for (const dialect of DIALECTS.filter((name) => name !== 'gfm')) {
    await page.selectOption('#dialect', dialect);
    assert.match(await page.textContent('#status'), /^\d+ bytes in/, dialect);
    assert.ok((await shown(page)).length > 100, dialect);
  }
  await page.selectOption('#dialect', 'gfm');
  assert.is(await page.inputValue('#source'), '# Mine');
});

inBrowser('an error names its line and keeps the last preview, and no script runs', async (page) => {
  await page.goto(pathToFileURL(file).href);
  await page.fill('#source', '<img src="x" onerror="parent.document.title = 1">');
  await page.waitForFunction(() => document.querySelector('iframe').contentDocument.images[0].complete);
  assert.is(await page.title(), 'millrace playground');
  await page.selectOption('#dialect', 'rhino');
  await page.fill('#source', '%*bold%');
  await page.fill('#source', '\n%*bold');
  assert.match(await page.textContent('#status'), /^Line 2, error: /);
  assert.is(await shown(page), '<b>bold</b>\n');
});

inBrowser('a replay streams the text, and ends with the whole', async (page) => {
  await page.goto(pathToFileURL(file).href);
  await page.fill('#source', 'A **long** answer.\n\n'.repeat(40));
  const whole = await shown(page);
  const first = await page.evaluate(() => {
    document.getElementById('replay').click();
    return document.querySelector('iframe').contentDocument.body.innerHTML;
  });
  assert.is(first, '<p>A <strong>long</strong> a</p>\n');
  await page.getByText(/bytes in/).waitFor();
  assert.equal([await shown(page), page.problems], [whole, []]);
});

test.run();
