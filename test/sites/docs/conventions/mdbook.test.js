import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { built } from '../support.js';

const test = suite("mdBook's convention");
const book = (page, toml = '', more = {}) =>
  built({ 'book.toml': toml, 'src/SUMMARY.md': '- [A](a.md)\n', 'src/a.md': page, ...more });

test('SUMMARY.md gives the pages and their order, and the first chapter is the home too', async () => {
  const site = await built({
    'book.toml': '[book]\ntitle = "Mills"\nsrc = "text"\n',
    'text/SUMMARY.md':
      '# Summary\n\n[Preface](pre.md)\n\n# Part\n\n- [Wheels](w/README.md)\n  - [Axles](./w/axle.md)\n- [Later]()\n\n---\n\n[End](end.md)\n',
    'text/pre.md': '[w](w/README.md) [a](w/axle.md#axles)',
    'text/w/README.md': '# Wheels',
    'text/w/axle.md': '# Axles',
    'text/end.md': '',
    'text/unlisted.md': '',
  });
  assert.equal(site.problems, []);
  assert.equal(site.pages, ['end.html', 'index.html', 'pre.html', 'w/axle.html', 'w/index.html']);
  assert.equal(site.order(), ['index.html', 'w/index.html', 'w/axle.html', 'end.html']);
  assert.equal(site.links('index.html'), ['w/index.html', 'w/axle.html#axles']);
  assert.match(site.outputs['w/axle.html'], '<title>Axles · Mills</title>');
});

test("headings have mdBook's ids", async () => {
  const site = await book('# `Box<T>` & Rc\n## Dup\n## Dup\n## Größe?\n## Own {#mine}\n');
  assert.equal(site.ids('a.html'), ['boxt--rc', 'dup', 'dup-1', 'größe', 'mine']);
});

test('includes take lines and anchors, and hidden lines are left out', async () => {
  const code = 'one\n// ANCHOR: mid\ntwo\n// ANCHOR: in\nthree\n// ANCHOR_END: in\n// ANCHOR_END: mid\nfour\n';
  const fence = (text) => `\`\`\`rust\n${text}\n\`\`\`\n`;
  const texts = ['{{#include ../m.rs:1}}', '{{#include ../m.rs:8:}}', '{{#rustdoc_include ../m.rs:mid}}'];
  const site = await book([...texts, '\\{{#include x}}', '# use a;\n#[test]\n## b'].map(fence).join(''), '', {
    'm.rs': code,
  });
  assert.equal(site.problems, []);
  assert.equal(
    Array.from(site.main('a.html').matchAll(/<code[^>]*>(.*?)\n<\/code>/gs), (match) => match[1]),
    ['one', 'four', 'two\nthree', '{{#include x}}', '#[test]\n# b'],
  );
});

test('a redirect is a page, however its path starts, and one that leaves the site is reported at its line', async () => {
  const toml =
    '[output.html.redirect]\n"/old.html" = "a.html"\n"./x/older.html" = "../a.html"\n"../up.html" = "a.html"\n';
  const site = await book('', toml);
  assert.equal(site.problems, ['book.toml:4 docs-config']);
  assert.match(site.outputs['old.html'], 'content="0; url=a.html"');
  assert.match(site.outputs['x/older.html'], 'content="0; url=../a.html"');
});

test("admonish's fences are callouts, but not as examples, and other preprocessors are named", async () => {
  const page = '```admonish warning title="Wet"\nMind *it*.\n```\n\n````md\n```admonish\nx\n```\n````\n\n{{#quiz a}}\n';
  const site = await book(page, '[preprocessor.admonish]\n[preprocessor.quiz]\n');
  assert.match(site.main('a.html'), /markdown-alert-warning.*Wet<\/p>\n<p>Mind <em>it<\/em>.*```admonish\nx/s);
  assert.equal(site.problems, ['book.toml:2 docs-not-run', 'src/a.md:11 docs-not-run']);
});

test.run();
