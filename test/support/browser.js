import * as assert from 'uvu/assert';
import { findProgram, skip } from './helpers.js';

const executablePath = findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome');
const HOW_TO_GET_IT = 'put Chromium or Chrome on PATH, for example with "apt-get install chromium"';

export async function launchBrowser() {
  const { chromium } = await import('playwright-core');
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath, args });
}

/** A page that can reach only files and this machine. `page.problems` collects its errors. */
export async function openPage(browser, settings) {
  const page = await browser.newPage(settings);
  const isRemote = (url) =>
    /^(https?|wss?|ftp):$/.test(url.protocol) && !['127.0.0.1', 'localhost'].includes(url.hostname);
  await page.route(isRemote, (route) => route.abort());
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
  return page;
}

/** Returns a function like `test` whose body gets a fresh page. Without a browser it skips, or in CI fails. */
export function browserTests(test) {
  let browser;
  test.after(() => browser?.close());
  return (name, body, settings) => {
    if (!executablePath && !process.env.CI) return skip(name, HOW_TO_GET_IT);
    test(name, async () => {
      assert.ok(executablePath, HOW_TO_GET_IT);
      browser ??= await launchBrowser();
      const page = await openPage(browser, settings);
      try {
        await body(page);
      } finally {
        await page.close();
      }
    });
  };
}
