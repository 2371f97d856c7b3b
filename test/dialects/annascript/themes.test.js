import { createHash } from 'node:crypto';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../../dist/index.js';
import { browserTests } from '../../support/browser.js';
import { scratch } from '../../support/helpers.js';
import { importSource } from '../../support/source.js';

const { loadStylesheet, stylesheetOf } = await importSource('sites/annascript/themes.ts');
const test = suite("annaScript's themes");
const browserTest = browserTests(test);

const NAMES = 'default accessible notes essay essay-pro cyberpunk forest pastel retro solarized'.split(' ');
const PATHS = NAMES.flatMap((name) => [`themes/${name}/light.css`, `themes/${name}/dark.css`]);
const textOf = (path, folders = []) => Buffer.from(loadStylesheet(path, folders, 'a.ascr').content).toString();
const show = (page, path, source) =>
  page.setContent(toHtml(source, { dialect: 'annascript', standalone: true, css: textOf(path) }));

test('a header names a stylesheet only inside themes/', () => {
  assert.is(stylesheetOf({}), 'themes/default/light.css');
  assert.is(stylesheetOf({ style: 'тема 1.0', darkmode: 'TRUE' }), 'themes/тема 1.0/dark.css');
  for (const style of ['.', '..', '.. ', '../a', '/a', 'a\\b', 'c:', '%2e%2e', 'a?', 'a#', 'a\0', 'é'.repeat(128)]) {
    assert.is(stylesheetOf({ style }), undefined, style);
  }
  assert.throws(() => loadStylesheet('themes/../light.css', [], 'a.ascr'), /not the path of a stylesheet/);
});

test('each bundled stylesheet is its own, and fetches nothing', () => {
  const rules = PATHS.map((path) => textOf(path).replace(/^.*\n/, ''));
  assert.is(new Set(rules).size, PATHS.length);
  for (const css of rules) assert.not.match(css, /url\(|@import/);
  for (const path of PATHS) assert.equal(loadStylesheet(path, [], 'a.ascr').diagnostics, []);
  assert.match(textOf('themes/essay-pro/dark.css'), /\.blockquote.*\.footnote.*\.citation/s);
});

test('the first folder that has the file wins', () => {
  const path = 'themes/notes/dark.css';
  const folders = [scratch({ [`${path}/a`]: 'a folder' }), scratch({ [path]: 'one' }), scratch({ [path]: 'two' })];
  assert.is(textOf(path, folders), 'one');
});

test("a copy that the first release left is not taken for the user's own", () => {
  const [path] = PATHS;
  const [released] = textOf(path).split('\n/* Code, to-do lines and markers */');
  assert.is(createHash('sha1').update(released).digest('hex'), '0c7fe836feb43ef30183c172ec36fda0a2859f59');
  assert.is(textOf(path, [scratch({ [path]: released })]), textOf(path));
  assert.is(textOf(path, [scratch({ [path]: `${released} ` })]), `${released} `);
});

test('an unknown style falls back to the default in the same mode', () => {
  const path = 'themes/__proto__/dark.css';
  assert.is(textOf(path), textOf('themes/default/dark.css'));
  const [{ severity, code, file }] = loadStylesheet(path, [], 'a.ascr').diagnostics;
  assert.equal([severity, code, file], ['warning', 'annascript-unknown-style', 'a.ascr']);
});

function luminance(colour) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = colour.match(/\d+/g).map((value) => linear(value / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

browserTest('text is legible in every theme, and dark ones are dark', async (page) => {
  for (const path of PATHS) {
    await show(page, path, 'a');
    const colours = await page.$eval('body', (body) => [
      getComputedStyle(body).color,
      getComputedStyle(body).backgroundColor,
    ]);
    const [text, ground] = colours.map((colour) => luminance(colour) + 0.05);
    assert.ok((path.endsWith('dark.css') ? text / ground : ground / text) >= 4.5, path);
  }
});

browserTest('charts, plots and fractions take their shapes', async (page) => {
  const rows = '|a|4|\n|b|1|\n::';
  await show(page, PATHS[0], `::chart type=bar\n${rows}\n::chart type=pie\n${rows}\n::coordinates\n::\n\\frac{1}{2}`);
  const boxesOf = (selector) => page.$$eval(selector, (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  const bars = await boxesOf('.bar-container .bar');
  assert.equal(
    bars.map(({ height, width }) => [height, width > 20]),
    [
      [200, true],
      [50, true],
    ],
  );
  assert.is(bars[0].bottom, bars[1].bottom);
  const [pie] = await boxesOf('.pie-chart');
  assert.equal([pie.width, pie.height], [200, 200]);
  const [top, bottom] = await boxesOf('.frac > span');
  assert.ok(top.bottom <= bottom.top);
  assert.is.not(await page.$eval('.coord-grid', (line) => getComputedStyle(line).stroke), 'none');
});

browserTest('code scrolls in its own box, and markers have their colours', async (page) => {
  await show(
    page,
    PATHS[0],
    `\`\`\`\n${'wide '.repeat(200)}\n\`\`\`\n[!red] a\n[!green] b\n[!yellow] c\n[!blue] d\n[!other] e`,
  );
  assert.ok(await page.$eval('pre', (pre) => pre.scrollWidth > pre.clientWidth));
  assert.ok(await page.$eval('html', (html) => html.scrollWidth === html.clientWidth));
  const colours = await page.$$eval('.marker', (all) => all.map((one) => getComputedStyle(one).color));
  assert.is(new Set(colours).size, 5);
});

test.run();
