import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../../dist/index.js';
import { browserTests } from '../../support/browser.js';
import { built, cards, expectTexts, linkWith } from './support.js';

const test = suite("campfire's player");
const inBrowser = browserTests(test);
const TWO_WAYS = { start: '%{**left**}(a_b) %{right}(a_b)', a_b: 'Here. %{again}(a_b)' };

async function open(page, bodies, files = {}, ...flags) {
  const { url } = built({ 'start.campfire': cards(bodies), ...files }, ...flags);
  await page.goto(url);
  return url;
}

async function click(page, ...texts) {
  for (const text of texts) await linkWith(page, text).click();
}

const shelfOf = (page) => page.$$eval('#campfire-card-container > *', (all) => all.map(({ id }) => id));
const textsOf = (page, selector) => page.locator(selector).allTextContents();
const styleOf = (locator, name) => locator.evaluate((element, key) => getComputedStyle(element)[key], name);

inBrowser('each click adds a new copy of the card, whose links work too', async (page) => {
  await open(page, TWO_WAYS);
  await page.click('strong');
  await click(page, 'again', 'left');
  await page.waitForFunction(() => document.querySelectorAll('.cf-fade-in').length === 3);
  assert.equal(await shelfOf(page), ['card_start', 'card_a_b', 'card_a_b', 'card_a_b']);
  assert.equal(await textsOf(page, '.cf-clicked'), ['left', 'again']);
  assert.is(await styleOf(linkWith(page, 'left'), 'textDecorationLine'), 'none');
  assert.is(await styleOf(linkWith(page, 'right'), 'textDecorationLine'), 'underline');
});

inBrowser('links work from the keyboard, and have a role until they are disabled', async (page) => {
  await open(page, { ...TWO_WAYS, start: '%{left}(a_b)[once] %{right}(a_b)' });
  assert.equal(await page.getByRole('link').allTextContents(), ['left', 'right']);
  for (const key of ['Tab', 'Enter', 'Enter', 'Tab', 'Space', 'x']) await page.keyboard.press(key);
  await page.waitForFunction(() => document.querySelectorAll('.cf-fade-in').length === 2);
  assert.equal(await page.getByRole('link').allTextContents(), ['right', 'again', 'again']);
  assert.is(await page.getAttribute('#campfire-card-container', 'aria-live'), 'polite');
});

inBrowser("reduced motion is honoured, and any rule of the author's wins", async (page) => {
  await open(page, TWO_WAYS, { 'style.css': '@import "data:text/css,p{color:red}";\n* { cursor: help }' });
  assert.is(await styleOf(page.locator('.start-card'), 'transitionDuration'), '0.25s');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  assert.is(await styleOf(page.locator('.start-card'), 'transitionDuration'), '0s');
  assert.is(await styleOf(linkWith(page, 'left'), 'cursor'), 'help');
  assert.is(await styleOf(page.locator('p'), 'color'), 'rgb(255, 0, 0)');
});

for (const flags of [[], ['--single_file']]) {
  inBrowser(`no name, card or plugin breaks the script (${flags[0] ?? 'its own file'})`, async (page) => {
    const tricky = '<div>`$\u007bx}` \\n \u2028 水 <!-- <script> </ScRiPt>';
    const bodies = { start: '%{go}(`{a}!)[f]\n\n<!-- open', '`{a}!': 'Arrived.', constructor: tricky };
    const plugin = 'function f() { window.said = String.raw`</script><!--<script>`; } // end';
    await open(
      page,
      bodies,
      { 'plugins/f.js': plugin, 'header.html': flags[0] ? '<meta charset="utf-8">' : '' },
      ...flags,
    );
    await click(page, 'go');
    await expectTexts(page, { visible: ['Arrived.'] });
    const held = await page.evaluate(() => [...window.campfire_cards.values(), ''].join('\n'));
    assert.is(held, toHtml(cards(bodies), { dialect: 'campfire' }));
    assert.equal([await page.evaluate('said'), page.problems], ['</script><!--<script>', []]);
  });
}

inBrowser("the script stays out of the author's container, and may be loaded twice", async (page) => {
  const header = '<head><script src="./campfire.js"></script></head><main id="campfire-card-container">';
  await open(page, TWO_WAYS, { 'header.html': header, 'footer.html': '</main>' });
  await click(page, 'left');
  assert.equal([await shelfOf(page), page.problems], [['card_start', 'card_a_b'], []]);
});

inBrowser('a click script gets the event and helpers that stay bound to its click', async (page) => {
  const script = `
    log = window.log || [];
    log.push([event.currentTarget === link_element(), target_card_element() !== null]);
    campfire_card_container().insertAdjacentHTML('beforeend', target_card_html_content());
    (window.later ??= []).push(() => [link_element().id, target_card_element() === campfire_card_container().lastChild]);`;
  await open(page, TWO_WAYS, { 'plugins/onclick.js': script });
  await click(page, 'left', 'right');
  assert.equal(
    await page.evaluate('[...log, ...later.map((check) => check())].join(" ")'),
    'true,false true,true link0_start_a_b,true link1_start_a_b,true',
  );
});

inBrowser('an empty click script reveals nothing, and wins under its new name', async (page) => {
  await open(page, TWO_WAYS, { 'plugins/link_click.js': '', 'plugins/onclick.js': 'throw 1' });
  await click(page, 'left');
  assert.equal([await shelfOf(page), page.problems], [['card_start'], []]);
});

inBrowser('link_create runs once for each link, even one that a timer adds', async (page) => {
  await open(page, TWO_WAYS, {
    'plugins/link_create.js': 'link_element().append("+");',
    'plugins/link_click.js': `setTimeout(() => {
      campfire_card_container().insertAdjacentHTML('beforeend', target_card_html_content());
      target_card_element().classList.add('cf-fade-in');
    });`,
  });
  await click(page, 'left+', 'again+');
  await page.waitForFunction(() => window.campfire.getDocument().length === 3);
  assert.equal(await textsOf(page, '.campfire-card-label'), ['left+', 'right+', 'again+', 'again+']);
});

inBrowser('without repeats, every link to a seen card is spent, now and later', async (page) => {
  const story = { start: '%{one}(a) %{two}(a) %{other}(b)', a: 'A', b: '%{three}(a)' };
  await open(page, {}, { 'start.campfire': `$set @repeat_cards = false\n${cards(story)}` });
  await click(page, 'one', 'two', 'other', 'three');
  assert.equal(await shelfOf(page), ['card_start', 'card_a', 'card_b']);
  assert.equal(await textsOf(page, '.cf-clicked.cf-disabled'), ['one', 'two', 'other', 'three']);
});

inBrowser('a group disables its other links in that copy of the card', async (page) => {
  await open(page, { start: '%{a}(start)[group:x] %{b}(start)[once;group:x] %{c}(start)[group] %{d}(start)[group:y]' });
  await click(page, 'a');
  assert.equal(await textsOf(page, '.cf-disabled'), ['b']);
  assert.is(await page.locator('.campfire-card').count(), 2);
});

inBrowser('toggleOnClick hides and shows its own copy, which randomBackground has coloured', async (page) => {
  await open(page, { start: '%{note}(a)[toggleOnClick;randomBackground] %{plain}(a)', a: 'A' });
  const fadedOut = () => page.$$eval('#card_a', (all) => all.map((card) => card.classList.contains('cf-fade-out')));
  await click(page, 'note', 'plain', 'note');
  assert.equal(await fadedOut(), [true, false]);
  assert.is(await styleOf(page.locator('#card_a').first(), 'visibility'), 'hidden');
  await click(page, 'note');
  assert.equal(await fadedOut(), [false, false]);
  assert.equal(await page.$$eval('#card_a', (all) => all.map((card) => card.style.backgroundColor !== '')), [
    true,
    false,
  ]);
});

inBrowser("plugins load once, run in order before the hooks, and outlive each other's faults", async (page) => {
  await open(
    page,
    { start: '%{go}(a)[once:x;fail;once]', a: '' },
    {
      'plugins/once.js': `window.log = [];
        function once(argument) {
          const { thisLink, getCurrentCard, getCard } = window.campfire;
          log.push([argument, thisLink().id, getCurrentCard() === getCard('a'), getCard('b') === null].join());
        }`,
      'plugins/fail.js': 'function fail() { throw new Error("failed"); }',
      'footer.html': '<script>Campfire.a_click = () => log.push("hook");</script>',
    },
  );
  await click(page, 'go', 'go');
  const round = ['x,link0_start_a,true,true', ',link0_start_a,true,true', 'hook'];
  assert.equal(
    [await page.evaluate('log'), page.problems],
    [
      [...round, ...round],
      ['failed', 'failed'],
    ],
  );
});

inBrowser('each event calls its hook and then reaches the window, until the link is disabled', async (page) => {
  const footer = `<script>
    var log = [], detail;
    for (const name in Campfire) Campfire[name] = (event) => log.push(name + ' ' + event.type);
    for (const name of ['mouse_hover', 'mouse_down', 'mouse_up', 'click'])
      addEventListener('a_b_' + name + '_event', (event) => { log.push(name); detail = event.detail; });
  </script>`;
  await open(page, { start: '%{**go**}(a_b)[once]', a_b: '' }, { 'footer.html': footer });
  await linkWith(page, 'go').hover();
  await page.mouse.move(0, 0);
  await click(page, 'go', 'go');
  const hover = ['a_b_mouseenter mouseenter', 'mouse_hover'];
  const press = [
    'a_b_mousedown mousedown',
    'mouse_down',
    'a_b_mouseup mouseup',
    'mouse_up',
    'a_b_click click',
    'click',
  ];
  assert.equal(await page.evaluate('log'), [...hover, 'a_b_mouseleave mouseleave', ...hover, ...press]);
  assert.equal(await page.evaluate('detail'), {
    link_element_id: 'link0_start_a_b',
    source_card_name: 'start',
    target_card_name: 'a_b',
    target_card_element_id: 'card_a_b',
    plugins: ['once'],
  });
});

inBrowser('a header that names a legacy encoding does not garble the story', async (page) => {
  await open(page, { start: 'café' }, { 'header.html': '<meta charset="windows-1252">' });
  assert.is(await page.textContent('p'), 'café');
});

inBrowser('an address can name the first card to show', async (page) => {
  const url = await open(page, { start: 'Start.', 'é +': 'Other.' });
  for (const [fragment, shown] of [
    ['#card_%C3%A9%20+', 'card_é +'],
    ['#card_none', 'card_start'],
    ['#card_%', 'card_start'],
  ]) {
    await page.goto('about:blank');
    await page.goto(url + fragment);
    assert.equal([await shelfOf(page), await page.locator('.campfire-card:visible').count()], [[shown], 1]);
  }
  assert.equal(page.problems, []);
});

test.run();
