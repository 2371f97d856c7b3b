import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createCompileStream, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';

const MERRY = { dialect: 'merry' };
const SAFE = { ...MERRY, safe: true };

/** Writes «text» for a span, to keep the expected HTML readable. */
const spans = (html) => html.replaceAll('«', '<span>').replaceAll('»', '</span>');
const MARGIN = '<div style="margin-left: 20px">';

const CASES = {
  'lines join, and styles nest': ['*oak ~elm\n_ash_~* <br>]', '<p><b>«oak »<i>«elm» <u>«ash»</u></i></b>« <br>]»</p>'],
  'a verbatim hides markup': ['`*a\n`` ``<`&``{x, m}', '<p>«*a \n »« »<code>&lt;`&amp;</code></p>'],
  'a fence loses its indent': [
    '-- ``\n    a<\n   `\n   ``{m}\n`\n<hr>\n`',
    '<ul><li><div><pre> a&lt;\n`\n</pre></div></li></ul><div><hr>\n</div>',
  ],
  'two blank lines close an item, and three its list': [
    '-- a\n\n\n-- -- b\n\n\n\n-- c',
    '<ul><li><div><p>«a»</p></div></li><li><div><ul><li><div><p>«b»</p></div></li></ul></div></li></ul>' +
      '<ul><li><div><p>«c»</p></div></li></ul>',
  ],
  'subsections get a margin only when something follows them': [
    '# a\n## b\n<\nc\n## d',
    `<section><h1>«a»</h1>${MARGIN}<section><h1>«b»</h1></section></div><p>«c»</p><section><h1>«d»</h1></section></section>`,
  ],
  'a loose heading stops at h6': ['   ####### a', '<h6>«a»</h6>'],
  'an href reaches back through its own section, but not its heading': [
    '[a]{t}\n# [b]{t}\n[c]{t}\n| href t /1\n[d]{t}',
    '<p>«a»</p><section><h1>«b»</h1><p><a href=/1>«c»</a></p><p>«d»</p></section>',
  ],
  'the first href wins, and links do not nest': [
    '[`a`{m,in}]{x,y}\n| href in /1\n| href y "a>b"\n| href x /3',
    '<p><a href="a>b"><code>a</code></a></p>',
  ],
  'any word is a tag, m included': [
    '[a]{__proto__}`b`{m}\n| href __proto__ ""\n| href m /m',
    '<p><a href="">«a»</a><a href=/m><code>b</code></a></p>',
  ],
  'an unclosed qualifier is text': ['[a]{b *c*', '<p>«a»«{b »<b>«c»</b></p>'],
  'CRLF, a byte order mark and final spaces are dropped': ['\ufeffa\r\nb\rc\r\n  ', '<p>«a» «b\rc»</p>'],
};

for (const [name, [source, html]] of Object.entries(CASES)) {
  test(name, async () => {
    assert.is(toHtml(source, MERRY), spans(html));
    assert.is(await streamed(source, 1, MERRY), spans(html));
  });
}

test('each lint has its code and place', () => {
  const lints = {
    'a\n\n  b': ['indent 3:3'],
    'a\n   b': ['missing-blank-line 2:4'],
    'a\n\n\n\nb': ['extra-blank-line 3:1'],
    '   a\n\n\n   b\n\n\n   c\n\n\n\nd': ['extra-blank-line 3:1', 'extra-blank-line 10:1'],
    '-- `\n\n   `': ['fence-indent 1:4'],
    'é `a``\n`\n``': ['long-closer 1:3', 'long-closer 2:1'],
    '-- # a': ['loose-heading 1:4'],
    '*a\n[b': ['unclosed-span 1:1', 'unclosed-span 2:1'],
    'a\n`\nb': ['unclosed-fence 2:1'],
    '[a]{b\n`\n`{c': ['unclosed-qualifier 1:4', 'unclosed-qualifier 3:2'],
    '[a]{b, c d}': ['bad-tag 1:8'],
    '`\n`{m} x': ['text-after-fence 2:6'],
    '# *a [b]{c d} `e`` [f]{': [],
  };
  for (const [source, expected] of Object.entries(lints)) {
    assert.equal(
      diagnosticsOf(source, MERRY),
      expected.map((lint) => `warning merry-${lint}`),
    );
  }
});

test('a page takes a head and a stylesheet', () => {
  const page = (options) => toHtml('', { ...MERRY, standalone: true, ...options });
  assert.is(page({}), '<!DOCTYPE html><html><head></head><body></body></html>');
  for (const merryHead of ['<title>é</title>', Buffer.from('<title>é</title>')]) {
    assert.is(page({ merryHead }), '<!DOCTYPE html><html><title>é</title><head></head><body></body></html>');
  }
  assert.match(page({ css: 'p{}' }), '<head><style>p{}</style></head>');
});

test('output leaves up to the first place that can still change', () => {
  const stream = createCompileStream(MERRY);
  const expectAfter = (chunk, html) => {
    stream.write(chunk);
    assert.is(String(stream.read() ?? ''), spans(html));
  };
  expectAfter('# a\n[b] `c`{x}\n', '<section><h1>«a»</h1>');
  expectAfter('\nd [e]{1} [f]{2}\n\n', '<p>«b»« »«c »</p><p>«d »');
  expectAfter('| href 1 /e\n', '<a href=/e>«e»</a>« »');
  expectAfter('| href 2 /f\n## g\n', '<a href=/f>«f»</a></p>');
  expectAfter('# h\n', '<section><h1>«g»</h1></section></section><section><h1>«h»</h1>');
});

test('many links that are decided one by one, far behind, all get their URL', async () => {
  const numbers = Array.from({ length: 20_000 }, (_, i) => i);
  const each = (make) => numbers.map(make).join('');
  const source = each((i) => `[a]{${i}}\n\n`) + each((i) => `| href ${i} /${i}\n`);
  assert.is(await streamed(source, 500, MERRY), spans(each((i) => `<p><a href=/${i}>«a»</a></p>`)));
});

test('nesting needs no call stack, and has a limit', () => {
  const html = `${'<ul><li><div>'.repeat(100_000)}${'</div></li></ul>'.repeat(100_000)}`;
  assert.is(toHtml('-- '.repeat(100_000), MERRY), html);
  const limited = (source) => diagnosticsOf(source, { ...MERRY, limits: { nesting: 2 } });
  assert.equal(['-- -- -- a', '*~_a', '# a\n## b\n### c'].flatMap(limited), [
    'error limit-nesting 1:7',
    'error limit-nesting 1:3',
    'error limit-nesting 3:1',
  ]);
});

test('waiting tags count as held bytes, though they write nothing', () => {
  const source = `${'[]{t}'.repeat(50)}\n\n`.repeat(100);
  assert.match(diagnosticsOf(source, { ...MERRY, limits: { heldBytes: 10_000 } })[0], 'error limit-held-bytes');
});

test('safe mode escapes tags, and keeps each URL harmless and in its attribute', () => {
  const source = "<br>&amp;\n`<hr>`[a]{1}[b]{2}[c]{3}\n| href 1 javascript:x\n| href 2 'x\fon\n| href 3 /c\n`\n<p>\n`";
  const html =
    '<p>«&lt;br&gt;&amp;» «&lt;hr&gt; »<a href=#>«a»</a><a href="\'x\fon">«b»</a><a href=/c>«c»</a></p><div>&lt;p&gt;\n</div>';
  assert.is(toHtml(source, SAFE), spans(html));
  assert.equal(diagnosticsOf(source, SAFE), [
    'warning safe-html 1:1',
    'warning safe-html 2:2',
    'warning safe-url 3:10',
    'warning safe-html 7:1',
  ]);
});

test.run();
