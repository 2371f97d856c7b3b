// Whole stories, played in a browser from files.
import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { browserTests } from '../../support/browser.js';
import { hasShared, ROOT, readTree, SHARED, skip } from '../../support/helpers.js';
import { built, expectTexts, linkWith } from './support.js';

const test = suite('campfire stories in a browser');
const inBrowser = browserTests(test);

async function play(page, url, { start, steps }) {
  await page.goto(url);
  await expectTexts(page, start);
  for (const step of steps) {
    await linkWith(page, step.click).click();
    await expectTexts(page, step);
  }
  assert.equal(page.problems, []);
}

const OUR_STORY = {
  start: { visible: ['It is the silence that wakes you.'], hidden: ['Every wooden tooth', 'The end'] },
  steps: [
    { click: 'look in the gear pit', visible: ['Every wooden tooth'], hidden: ['a great many'] },
    { click: 'path along the race', visible: ['eating your hedge'] },
    { click: 'Pull the dam apart', visible: ['the beaver supervises'] },
    { click: 'sit down and watch', visible: ['She packs mud'], hidden: ['The end'] },
    { click: 'lay it under the dam', visible: ['New neighbour.', 'The end'] },
  ],
};

for (const flags of [[], ['--single_file'], ['--html_pages'], ['--safe']]) {
  inBrowser(`our own story plays to its end after ${['build', ...flags].join(' ')}`, async (page) => {
    await play(page, built(readTree(path.join(ROOT, 'corpus/sites/campfire')), ...flags).url, OUR_STORY);
    const hasScript = flags.length === 0 || flags[0] === '--single_file';
    assert.is(await page.locator('.campfire-card:visible').count(), hasScript ? 6 : 1);
    assert.is(await page.locator('body.dawn').count(), hasScript ? 1 : 0);
  });
}

if (!hasShared) skip('the recorded plays', 'the reference material is not here');
for (const name of hasShared ? fs.readdirSync(path.join(SHARED, 'sites')) : []) {
  const read = (file) => JSON.parse(fs.readFileSync(path.join(SHARED, 'sites', name, file), 'utf8'));
  if (!fs.existsSync(path.join(SHARED, 'sites', name, 'play.json'))) continue;
  inBrowser(`${name} plays as recorded`, async (page) => {
    const { args, output } = read('command.json');
    const { url } = built(readTree(path.join(SHARED, 'sites', name, 'input')), ...args.slice(1));
    await play(page, new URL(`../${output}/index.html`, url).href, read('play.json'));
  });
}

test.run();
