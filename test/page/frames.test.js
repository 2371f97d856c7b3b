import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, DIALECTS, toHtml } from '../../dist/index.js';
import { browserTests } from '../support/browser.js';
import { streamed } from '../support/helpers.js';

const test = suite('the page stage, for every dialect');
const inBrowser = browserTests(test);

const STORY = '$set @title = A & b\n$begin inn\nWarm.\n$end\n$begin start\n# Head\n%{Go}(inn)\n$end\n';
/** Each has a heading `Head`, and states the title `A & b` if its language can. */
const SOURCES = {
  gfm: '---\ntitle: A & b\n---\n# Head\n',
  commonmark: '# Head\n',
  cmf: '=Head\n\nDOC-TITLE *A* & b\n',
  rhino: '%#Head%\n',
  merry: '# Head\n',
  annascript: '@title: A & b\n# Head\n',
  jirai: '<3 Head\n',
  ejirai: '(^-^)\n(^-^)\n<3 Head\n(^-^)\n',
  mmu: 'title: A & b\n== Head\n',
  campfire: STORY,
};

for (const dialect of DIALECTS.filter((name) => name !== 'jmu')) {
  const source = SOURCES[dialect];
  const title = source.includes('& b') ? 'A &amp; b' : 'Head';

  test(`a template replaces the page of ${dialect}`, async () => {
    const options = { dialect, standalone: true, template: '[{{title}}]{{content}}[end]' };
    const html = toHtml(source, options);
    if (dialect === 'campfire') assert.match(html, /^\[A &amp; b\]<style>.*<\/script>\n\[end\]$/s);
    else assert.is(html, `[${title}]${toHtml(source, { dialect })}[end]`);
    assert.is(await streamed(source, 1, options), html);
  });

  test(`a site's frame gets the title and headings of ${dialect}`, () => {
    const siteFrame = {
      waitsFor: 3,
      omitsContent: true,
      writeHead: (out, page) => out.string(page.title()),
      writeTail: (out, page) => out.string(`|${page.headings().map(({ text }) => text)}`),
    };
    assert.is(toHtml(source, { dialect, standalone: true, template: '{{content}}', siteFrame }), `${title}|Head`);
  });
}

test('JSON is never put into a page', () => {
  assert.is(toHtml('', { dialect: 'jmu', standalone: true, template: 'a{{content}}' }), toHtml('', { dialect: 'jmu' }));
});

test("only a dialect's own page asks for a title, or for a theme", () => {
  const codes = (source, options) =>
    compile(source, { standalone: true, ...options }).diagnostics.map(({ code }) => code);
  assert.equal(codes('text', { dialect: 'cmf' }), ['cmf-no-title']);
  assert.equal(codes('text', { dialect: 'cmf', template: '{{content}}' }), []);
  assert.equal(codes('@style: a/b\n', { dialect: 'annascript' }), ['annascript-style-name']);
  assert.equal(codes('@style: a/b\n', { dialect: 'annascript', template: '{{content}}' }), []);
});

test("a CMF value cannot leave a template's attribute", () => {
  const options = { dialect: 'cmf', standalone: true, template: '{{author}}' };
  assert.is(toHtml(`DOC-RAW-TEXT 1\nDOC-AUTHOR <b>"O'Neil"</b>\n`, options), '&#34;O&#39;Neil&#34;');
});

test('a page leaves as it is written, unless its head needs what comes later', () => {
  const early = (source, options) => {
    const stream = createCompileStream({ standalone: true, ...options });
    stream.write(source);
    return String(stream.read() ?? '');
  };
  for (const dialect of ['merry', 'annascript', 'mmu'])
    assert.match(early('one\n\ntwo\n', { dialect }), '<!DOCTYPE html>');
  assert.match(early('one\n\ntwo\n', { dialect: 'mmu' }), '<p>one</p>');
  assert.match(early(STORY, { dialect: 'campfire' }), 'Warm.');
  assert.is(early('one\n\n', { template: '>{{content}}' }), '><p>one</p>\n');
  assert.is(early('DOC-TITLE a\none\n\ntwo\n', { dialect: 'cmf' }), '');
});

test('a setting after a card is refused, though the card left in an earlier chunk', () => {
  const stream = createCompileStream({ dialect: 'campfire', standalone: true });
  stream.on('error', () => {});
  stream.write(STORY);
  stream.write('$set @title = late\n');
  assert.is(stream.errored?.diagnostics.at(-1).line, 9);
});

inBrowser('a story plays inside a template', async (page) => {
  const template = '<!DOCTYPE html><title>{{title}}</title><main>{{content}}</main>';
  await page.setContent(toHtml(STORY, { dialect: 'campfire', standalone: true, template }));
  await page.click('.campfire-card-label');
  assert.match(await page.textContent('main #card_inn'), 'Warm.');
  assert.equal(page.problems, []);
});

inBrowser("a task's box stands on the first line of its text, in a loose list as in a tight one", async (page) => {
  await page.setContent(toHtml('- [ ] one\n\n- [x] two\n\n  more\n\n* [ ] tight\n', { standalone: true }));
  const rows = await page.$$eval('li', (items) =>
    items.map((item) => {
      const text = document.createRange();
      const walker = document.createTreeWalker(item, NodeFilter.SHOW_TEXT);
      while (walker.nextNode().data.trim() === '');
      text.selectNode(walker.currentNode);
      const [box, line] = [item.querySelector('input'), text].map((part) => part.getBoundingClientRect());
      return box.top >= line.top && box.bottom <= line.bottom && box.right <= line.left;
    }),
  );
  assert.equal(rows, [true, true, true]);
});

test.run();
