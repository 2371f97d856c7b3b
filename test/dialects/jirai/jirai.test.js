import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, toHtml } from '../../../dist/index.js';
import { diagnosticsOf } from '../../support/helpers.js';

const test = suite('jirai');
const OPTIONS = { dialect: 'jirai' };
const html = (source, options) => toHtml(source, { ...OPTIONS, ...options });

function testCases(name, cases, wrap = (expected) => expected) {
  test(name, () => {
    for (const [source, expected] of cases) assert.is(html(source), wrap(expected), source);
  });
}

const inParagraph = (expected) => `<p>${expected}</p>\n`;

testCases('each line is one block', [
  ['', ''],
  [' \n\t\n  ', ''],
  ['  oats \t\nrye', '<p>oats</p>\n<p>rye</p>\n'],
  ['#no\n  # nor this', ''],
  ['<3 One\n<3<3<3<3<3<3Six', '<h1>One</h1>\n<h6>Six</h6>\n'],
  ['<3\n<3 # gone\n<3# kept', '<h1></h1>\n<h1></h1>\n<h1># kept</h1>\n'],
  ['<3 <3>', '<h1><code>3</code></h1>\n'],
  ['~oats\n(^-^)', '<p>~oats</p>\n<p>(^-^)</p>\n'],
  ['\ufeffa\r\nb\rc\0d\r\n', '<p>a</p>\n<p>b\rc\0d</p>\n'],
]);

testCases('a list ends at anything but an item or a comment', [
  ['~ a\n# note\n   ~\tb\n~', '<ul>\n<li>a</li>\n<li>b</li>\n<li></li>\n</ul>\n'],
  ['~ a\n\n~ ~ b\n', '<ul>\n<li>a</li>\n</ul>\n<ul>\n<li>~ b</li>\n</ul>\n'],
  ['~ a\n<3 b\n~ c\nd', '<ul>\n<li>a</li>\n</ul>\n<h1>b</h1>\n<ul>\n<li>c</li>\n</ul>\n<p>d</p>\n'],
]);

testCases(
  'text, code and comments',
  [
    ['"oats" & it\'s > \\ &amp; >( x', "&quot;oats&quot; &amp; it's &gt; \\ &amp;amp; &gt;( x"],
    ['<a_b <c* # &> <>', '<code>a_b &lt;c* # &amp;</code> <code></code>'],
    ['F# #2 a#b \t# gone _', 'F# #2 a#b'],
    ['oats #', 'oats'],
    ['a < b >(%[x][y][z])', 'a <code> b </code>(%[x][y][z])'],
  ],
  inParagraph,
);

testCases(
  'links and images',
  [
    ['>(%[a_ <b>][say "c"][/d?e&f # g])<', '<a href="/d?e&amp;f # g" title="say &quot;c&quot;">a_ &lt;b&gt;</a>'],
    ['>(%[[a][][])<', '<a href="">[a</a>'],
    ['*>($[][wheel.png])<*', '<i><img src="wheel.png" alt=""></i>'],
    ['>(%[a][][javascript:go()])<', '<a href="javascript:go()">a</a>'],
  ],
  inParagraph,
);

testCases(
  'markers pair within their span',
  [
    ['_a *b* c *d*_ *e _f_*', '<b>a <i>b</i> c <i>d</i></b> <i>e <b>f</b></i>'],
    ['__', '<b></b>'],
    ['*a _b* c_', '<i>a _b</i> c_'],
    ['_a *b* c *d', '_a <i>b</i> c *d'],
    ['_a _ # _', '<b>a </b>'],
    ['a_ ', 'a_'],
  ],
  inParagraph,
);

test('a line gets one warning, at the first thing that is unpaired', () => {
  assert.equal(diagnosticsOf('fine\né _ < * <\na < b\n<c> _d*e_', OPTIONS), [
    'warning jirai-unpaired 2:3',
    'warning jirai-unpaired 3:3',
    'warning jirai-unpaired 4:7',
  ]);
});

test('classic Mac line ends get a warning, but a stray carriage return does not', () => {
  assert.equal(diagnosticsOf('# note\roats\r', OPTIONS), ['warning return-line-ends 1:7']);
  for (const source of ['a\rb', 'a\nb\rc\rd']) assert.equal(diagnosticsOf(source, OPTIONS), []);
});

test('errors', () => {
  const errors = [
    [`a\n ${'<3'.repeat(7)}`, 'jirai-heading-level 2:2'],
    ...['>(%', '>(%[a][b])<', '>(%[a] [b][c])<', '>(%[a][b][c]) <', '>(%[a\n][b][c])<', '>(%[a][b][c])'].map((link) => [
      `x ${link}`,
      'jirai-bad-link 1:3',
    ]),
    ...['>($', '>($[a][b][c])<', '>($[a][b'].map((image) => [image, 'jirai-bad-image 1:1']),
  ];
  for (const [source, expected] of errors) assert.equal(diagnosticsOf(source, OPTIONS), [`error ${expected}`], source);
});

test('safe mode removes URLs that could run script', () => {
  const source = '>(%[a][][javascript:go()])< >($[b][data:image/png;base64,AA])< >($[c][data:text/html,x])<';
  const expected = '<a href="#">a</a> <img src="data:image/png;base64,AA" alt="b"> <img src="#" alt="c">';
  assert.is(html(source, { safe: true }), inParagraph(expected));
  assert.equal(diagnosticsOf(source, { ...OPTIONS, safe: true }), ['warning safe-url 1:10', 'warning safe-url 1:71']);
});

test('a whole page takes its title from the first heading', () => {
  assert.match(html('<3 The *weir*', { standalone: true }), '<title>The weir</title>');
});

test('each line leaves as it ends', () => {
  const stream = createCompileStream(OPTIONS);
  stream.write('~ oats\n~ ry');
  assert.is(String(stream.read()), '<ul>\n<li>oats</li>\n');
});

/** The plain reading of the rule, which looks ahead for each partner. */
function pairSlowly(text) {
  const at = text.search(/[_*]/);
  if (at < 0) return text;
  const partner = text.indexOf(text[at], at + 1);
  if (partner < 0) return text.slice(0, at + 1) + pairSlowly(text.slice(at + 1));
  const tag = text[at] === '_' ? 'b' : 'i';
  return `${text.slice(0, at)}<${tag}>${pairSlowly(text.slice(at + 1, partner))}</${tag}>${pairSlowly(text.slice(partner + 1))}`;
}

test('pairing in one pass agrees with looking ahead', () => {
  const line = fc.string({ unit: fc.constantFrom(...'_*aé'), minLength: 1, maxLength: 14 });
  const property = fc.property(line, (source) => {
    const expected = pairSlowly(source);
    assert.is(html(source), inParagraph(expected));
    assert.is(compile(source, OPTIONS).diagnostics.length, /[_*]/.test(expected) ? 1 : 0);
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
});

test('blocks, links and images are marked with their places, and the output stays the same', () => {
  const source = '<3 é\n\n ~ _a >(%[b][c][/d])<\n>($[e][f.png])< ';
  const LINKS_IMAGES_AND_BLOCKS = 0b100011;
  for (const jiraiEdition of ['manual', 'program']) {
    const seen = [];
    const read = (html, marks) => {
      for (const { kind, offset, line, column } of marks) {
        const [from, to] = kind < 2 ? [offset - 2, offset + 1] : [offset, offset + 3];
        seen.push(`${line}:${column} ${Buffer.from(html.subarray(from, to))}`);
      }
      return html;
    };
    const options = { dialect: 'jirai', jiraiEdition };
    const marked = toHtml(source, { ...options, markReader: { kinds: LINKS_IMAGES_AND_BLOCKS, read } });
    assert.is(marked, toHtml(source, options));
    assert.equal(seen, ['1:1 <h1', '3:2 <ul', '3:2 <li', '3:17 /d"', '4:1 <p>', '4:8 ng"']);
  }
});

test.run();
