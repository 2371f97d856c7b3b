import fc from 'fast-check';
import { parse } from 'parse5';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, toHtml } from '../../../dist/index.js';
import { browserTests } from '../../support/browser.js';
import { cut, streamChunks } from '../../support/helpers.js';
import { ATTACKS } from '../../support/properties.js';
import { findScript } from '../../support/script-check.js';

const test = suite('allowHtml: github');
const SETTINGS = { seed: Number(process.env.FUZZ_SEED ?? 20_261), numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };
const OPTIONS = { safe: true, allowHtml: 'github' };
const EXTENDED = { ...OPTIONS, extensions: ['callouts', 'tabs', 'definitions', 'markdown-in-html'] };
const gives = (source, html) => assert.is(toHtml(source, OPTIONS).trimEnd(), html);

test('allowed tags are written anew, and the rest is text', () => {
  gives(
    `<P ALIGN=center align=left class=a><img\n  src=' a b.png' alt='"&copy;<'/><blink>&nbsp;a < b<!-- c\n--></p>`,
    '<p align="center"><img src="a%20b.png" alt="&quot;©&lt;">&lt;blink&gt;&nbsp;a &lt; b</p>',
  );
  gives('a<br/><kbd>b</kbd><!-- c --><svg><?d?>', '<p>a<br><kbd>b</kbd>&lt;svg&gt;&lt;?d?&gt;</p>');
});

test('URLs are checked, and names cannot clobber', () => {
  gives('<a href="java&#115;cript:x" name=body>a</a>', '<p><a href="#" name="user-content-body">a</a></p>');
  gives('<hr id=a aria-labelledby="a b">', '<hr id="user-content-a" aria-labelledby="user-content-a user-content-b">');
  gives('<source srcset="a.png 1x,javascript:x 2x">', '<source srcset="a.png 1x,# 2x">');
});

test('an element can hold blocks, and ends with its container', () => {
  gives('<details>\n\na</details>\n\nb', '<details>\n<p>a</p>\n</details><p>b</p>');
  gives('> <div>\n\n</div>', '<blockquote>\n<div>\n</div></blockquote>');
  gives('- <div>\n- a', '<ul>\n<li>\n<div>\n</div></li>\n<li>a</li>\n</ul>');
  gives('*a <b>c* [<i>d](e) <s>f', '<p><em>a <b>c</b></em> <a href="e"><i>d</i></a> <s>f</s></p>');
  gives('<ul><li>a<li><div>b<li>', '<ul><li>a</li><li><div>b</div></li><li>\n</li></ul>');
  gives('<table><tr><td>a<tr>\n\nb', '<table><tr><td>a</td></tr><tr>\n<td><p>b</p>\n</td></tr></table>');
  gives('a <li><td>', '<p>a &lt;li&gt;&lt;td&gt;</p>');
});

test('each change is a warning, and kept HTML is none', () => {
  const { diagnostics } = compile('<div>\n\n<div onclick=a>\n\n<script>\n</script>\n\n<img src=x:y>', OPTIONS);
  assert.equal(
    diagnostics.map(({ code, line }) => `${code} ${line}`),
    ['safe-html 3', 'safe-html 5', 'safe-url 8'],
  );
});

test('it does nothing without safe mode, and has one value', () => {
  assert.is(toHtml('<script>', { allowHtml: 'github' }), '<script>\n');
  assert.throws(() => toHtml('a', { safe: true, allowHtml: true }), /allowHtml/);
});

test('a tag that never ends holds back only so much, in any chunks', async () => {
  const source = `<div>\n<b title="\n${'a <!-- <i>b</i>\n'.repeat(20_000)}">\n`;
  const html = toHtml(source, OPTIONS);
  assert.ok(html.startsWith('<div>\n&lt;b title=&quot;\na &lt;!-- <i>b</i>\n'));
  assert.ok((await streamChunks(cut(Buffer.from(source), 999), OPTIONS)) === html);
});

/** Shapes that have got through sanitisers whose reading of a document was not the browser's. */
const MUTATIONS = [
  '<noscript><p title="</noscript><img src=x onerror=alert(1)>">',
  '<svg></p><style><a id="</style><img src=x onerror=alert(1)>">',
  '<math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=x onerror=alert(1)&gt;">',
  '<form><math><mtext></form><form><mglyph><style></math><img src onerror=alert(1)>',
  '<textarea><a title="</textarea><img src=x onerror=alert(1)>">',
  '<!--><img src=x onerror=alert(1)>-->',
  '<!-- --!><img src=x onerror=alert(1)> -->',
  '<![CDATA[><img src=x onerror=alert(1)>]]>',
  '<img/src="x"/onerror=alert(1)>',
  '<img alt="``onerror=alert(1)" src=x>',
  '<img src=x\fonerror=alert(1)>',
  '<details open ontoggle=alert(1)>',
  '<a href="&#1;java&Tab;script&colon;alert(1)">a</a>',
  '<a href="java&#115cript:alert(1)">a</a>',
  '<a href="javascript&#58alert(1)">a</a>',
  '<img name=cookie><img id=body name=getElementById>',
];
const NAMES = 'div div p a b span table tr td tbody caption ul li dl dd ruby rt h1 h2 details blockquote'.split(' ');
const MARKDOWN = [
  ...['\n', '\n\n', '\n\n', 'a', '*', '**', '[', '](u)', '[r]', '\n\n[r]: u\n', '`', '"', "'", '<', '>', '<!--', '-->'],
  ...['\n> ', '\n- ', '\n  ', '\n    ', '\n# ', '\n\n|a|\n|-|\n', '|', '[^1]', '\n[^1]: ', '\n```\n'],
  ...['\n::: tip ', '\n:::\n', '\n!!! tip\n    ', '\n> [!tip]- ', '\n=== "a"\n    ', '\n: ', '\n<div markdown>\n'],
];
const withAttribute = fc
  .tuple(
    fc.constantFrom('a href', 'img src', 'q cite', 'source srcset', 'b title', 'b id'),
    fc.constantFrom('"', "'", ''),
    fc.constantFrom(...ATTACKS),
  )
  .map(([start, quote, attack]) => `<${start}=${quote}${attack}${quote}>`);
const tag = fc
  .tuple(fc.constantFrom('<', '<', '</'), fc.constantFrom(...NAMES))
  .map(([start, name]) => `${start}${name}>`);
const markdown = fc.constantFrom(...MARKDOWN);
const documents = fc
  .array(fc.oneof(tag, tag, tag, markdown, markdown, withAttribute, fc.constantFrom(...ATTACKS, ...MUTATIONS)), {
    maxLength: 40,
    size: 'max',
  })
  .map((parts) => parts.join(''));

/** The ids of the elements round what follows the document in its page. */
function placeAfter(html) {
  const page = `<!doctype html><table id=t><tr><td id=c><ul><li id=l><div id=d>${html}<wbr id=after>`;
  const pending = [[parse(page), []]];
  for (const [node, outer] of pending) {
    const id = node.attrs?.find(({ name }) => name === 'id')?.value;
    if (id === 'after') return outer.join(' ');
    for (const child of node.childNodes ?? []) pending.push([child, [...outer, id ?? node.nodeName]]);
  }
}

test('no mixture gives script, or reaches outside its place in a page', () => {
  const place = placeAfter('');
  const holds = fc.property(documents, fc.constantFrom(OPTIONS, EXTENDED), (source, options) => {
    const html = toHtml(source, options);
    assert.equal(findScript(html), [], html);
    assert.is(placeAfter(html), place, html);
  });
  fc.assert(holds, SETTINGS);
});

test('any chunking gives the same result', () => {
  const holds = fc.asyncProperty(documents, fc.integer({ min: 1, max: 9 }), async (source, size) => {
    assert.is(await streamChunks(cut(Buffer.from(source), size), EXTENDED), toHtml(source, EXTENDED));
  });
  return fc.assert(holds, { ...SETTINGS, numRuns: SETTINGS.numRuns / 4 });
});

/** Runs in the page. Parses each twice, as an editor might, and says what could run or has clobbered. */
async function findDanger(fragments) {
  const found = [];
  window.alert = () => found.push('alert');
  const loads = [];
  for (const html of fragments) {
    const box = document.body.appendChild(document.createElement('div'));
    box.innerHTML = html;
    box.insertAdjacentHTML('beforeend', box.innerHTML);
    for (const element of box.querySelectorAll('*')) {
      if (element.localName === 'script' || !(element instanceof HTMLElement)) found.push(element.localName);
      if (element.protocol === 'javascript:') found.push(element.href);
      found.push(...element.getAttributeNames().filter((name) => name.startsWith('on')));
      if (element.localName === 'img') loads.push(element.decode().catch(() => {}));
    }
  }
  await Promise.all(loads);
  await new Promise((resolve) => setTimeout(resolve));
  if (typeof document.getElementById !== 'function') found.push('clobbered');
  return found;
}

browserTests(test)('Chromium finds no script in it, and does without it', async (page) => {
  const sources = [
    ...MUTATIONS,
    ...MUTATIONS.map((text) => `<div>${text}`),
    ...fc.sample(documents, { ...SETTINGS, numRuns: 300 }),
  ];
  const kept = sources.map((source) => toHtml(source, OPTIONS));
  assert.equal(await page.evaluate(findDanger, kept), []);
  const trusted = MUTATIONS.map((source) => toHtml(source));
  const found = await page.evaluate(findDanger, trusted);
  for (const danger of ['alert', 'onerror', 'clobbered']) assert.ok(found.includes(danger), danger);
});

test.run();
