import fc from 'fast-check';
import { parse } from 'parse5';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { loadBuildsOf } from '../support/engines.js';

const builds = await loadBuildsOf('src/core/html/read.ts');
const [{ finderOf, readHtml, xxh64 }] = builds;
const test = suite('reading HTML');

const WANT = { urls: 1, anchors: 2, headings: 4, code: 8, components: 16, tags: 32, all: 63 };
const KINDS = 'Url Base Anchor Heading HeadingId HeadingEnd Code CodeEnd Math Component Tag Comment'.split(' ');

/** Each record as its kind and the text of its range. */
function read(html, wanted, windowSize) {
  const bytes = Buffer.from(html);
  const records = readHtml(bytes, wanted, windowSize);
  const found = [];
  for (let at = 0; at < records.length; at += 4)
    found.push(
      `${KINDS[records[at]]} ${records[at + 1] < 0 ? '-' : bytes.toString('utf8', records[at + 1], records[at + 2])}`,
    );
  return found;
}

test('headings, code, math and components are found, in order', () => {
  const html =
    '<h2 id="é">A <em>b</em></h2><H3>c</h3 ></h3><code>x</code><pre><code class="language-js wide">1</code></pre><b class="math inline"><Tabs/><A>';
  assert.equal(read(html, WANT.headings | WANT.code | WANT.components), [
    'Heading <h2 id="é">',
    'HeadingId é',
    'HeadingEnd </h2>',
    'Heading <H3>',
    'HeadingId -',
    'HeadingEnd </h3 >',
    'Code js',
    'CodeEnd </code>',
    'Math math inline',
    'Component <Tabs/>',
    'Component <A>',
  ]);
});

test('a title that closes itself, as in SVG, hides nothing', () => {
  assert.equal(read('<svg><title/></svg><p id=a>', WANT.anchors), ['Anchor a']);
});

const PIECES = [
  ...['<a', '<A', '<img', '<p', '<h2', '</h2', '<code', '<code class=language-c', '</code', '<li', '</a'].map(
    (tag) => `${tag} `,
  ),
  ...[
    '<script>',
    '</script>',
    '</scripts>',
    '<Style>',
    '</STYLE\n>',
    '<textarea>',
    '</textarea ',
    '<xmp>',
    '</xmp>',
    '<li>',
    '<code>',
  ],
  ...['<!--', '-->', '--!>', '<!-->', '<!x', '<?', '-', '>', '>', '>', '/', '< ', '=', ' ', '\n', '\f', 'é', 'x'],
  ...[' href=', ' HREF = ', ' src=', ' id=', ' name=', ' id ', 'u', '"v"', "'w>'", '"', "'"],
];
const pages = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));

function foundByParser(node) {
  const own = (node.attrs ?? []).flatMap(({ name, value }) => {
    const url = value.replace(/^[\0- ]+|[\0- ]+$/g, '');
    if (name === 'href' || name === 'src') return url === '' || url.startsWith('//') ? [] : `Url ${url}`;
    return value !== '' && (name === 'id' || (name === 'name' && node.tagName === 'a')) ? `Anchor ${value}` : [];
  });
  return own.concat((node.childNodes ?? []).flatMap(foundByParser));
}

test("links and anchors are those that a browser's parser finds", () => {
  const distinct = (found) => [...new Set(found)].sort();
  // Left out: a tag inside the attributes of a closing tag, and a script that hides its own end in a comment.
  const isPlain = (html) => !/<\/\w[^>]*[<"']|<script>[\s\S]*<!--[\s\S]*<script>/.test(html);
  const property = fc.property(pages.filter(isPlain), (html) => {
    assert.equal(distinct(read(html, WANT.urls | WANT.anchors)), distinct(foundByParser(parse(html))));
  });
  fc.assert(property, { seed: 3, numRuns: 5000 });
});

test('the shipped module, the checked one and the JavaScript agree, at any size of window', () => {
  const wants = fc.constantFrom(WANT.all, WANT.all - WANT.tags, WANT.urls);
  const property = fc.property(pages, wants, fc.integer({ min: 1, max: 40 }), (html, wanted, size) => {
    const bytes = Buffer.from(html);
    for (const build of builds) {
      assert.equal(build.readHtml(bytes, wanted, size), readHtml(bytes, wanted));
      assert.is(build.xxh64(bytes, BigInt(size) << 58n), xxh64(bytes, BigInt(size) << 58n));
    }
  });
  fc.assert(property, { seed: 4, numRuns: 3000 });
});

test('a tag, a comment or a script may be longer than a window', () => {
  const long = 'x'.repeat(3 << 20);
  const bytes = Buffer.from(`<a title="${long}" id=a><!--${long}<p id=no>--><script>${long}<p id=no></script><p id=b>`);
  for (const build of builds) {
    const [, a, , , , b, ...rest] = build.readHtml(bytes, WANT.anchors);
    assert.equal([bytes.toString('utf8', a, a + 1), b, rest.length], ['a', bytes.length - 2, 2]);
  }
});

test('a finder agrees with includes, also where a sign crosses the edge of a window', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', '{', 'é'), maxLength });
  const agrees = (page, signs) => finderOf(signs)(Buffer.from(page)) === signs.some((sign) => page.includes(sign));
  fc.assert(fc.property(text(40), fc.array(text(4), { maxLength: 3 }), agrees), { seed: 1, numRuns: 1000 });
  const holdsSign = finderOf(['{{ sign']);
  for (let at = 2 ** 20 - 300; at < 2 ** 20 + 10; at++) {
    const page = Buffer.alloc(2 ** 20 + 20, 'x');
    assert.not(holdsSign(page));
    page.write('{{ sign', at);
    assert.ok(holdsSign(page), String(at));
  }
});

test.run();
