import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, toHtml } from '../../../dist/index.js';
import { streamed } from '../../support/helpers.js';

const test = suite('what annaScript Studio adds');
const ANNA = { dialect: 'annascript' };

const code = (text, classes = '') => `<pre class="code-block${classes}"><code>${text}</code></pre>`;
const toDo = (text) => `<label class="todo-item"><input type="checkbox" class="todo-checkbox" > ${text}</label><br>`;
const done = (text) =>
  `<label class="todo-item completed"><input type="checkbox" class="todo-checkbox" checked> ${text}</label><br>`;
const marker = (name, icon, text) =>
  `<span class="marker marker-${name}"><span class="marker-icon">${icon}</span> ${text}</span><br>`;

const CASES = {
  'code keeps every line': [
    '```c\n// a\n@title: b\n::\n\n\t*c* <\'&">  \n```',
    code('// a\n@title: b\n::\n\n\t*c* &lt;&#x27;&amp;&quot;&gt;  ', ' language-c'),
  ],
  'a language is trimmed and escaped': ['  ``` a "b" \nx\n```', code('x', ' language-a &quot;b&quot;')],
  'any line that starts with three backticks closes': [
    '````\na ```\n``\n \t```b\nc',
    `${code('a ```\n``', ' language-`')}\n<p>c</p>`,
  ],
  'code may be empty': ['```\n```\n```\n\n```\n```\n\n\n```', `${code('')}\n${code('')}\n${code('\n')}`],
  'code runs to the end': ['```\na\n\n', code('a\n')],
  'code ends with no line feed': ['```\na', code('a')],
  'a fence alone': ['```', code('')],
  'code has any line ends': ['```\r\na\rb\r\n```\r', code('a\nb')],
  'a fence ends a paragraph, a list and a table': [
    'a\n```\n```\n- b\n```\n```\n|c\n```',
    ['<p>a</p>', '<ul><li>b</li></ul>', '<table><tbody><tr><td>c</td></tr></tbody></table>']
      .map((block) => `${block}\n${code('')}`)
      .join('\n'),
  ],
  'a macro holds no blocks': ['::note\n[x] a\n```\n::\nb', '<div class="note">[x] a\n```</div>\n<p>b</p>'],
  'to-do lines': [
    '[ ] a\n[] b\n  [x]\t*c* <  \n[X] d\n[ x ] e',
    [toDo('a'), toDo('b'), done('*c* &lt;'), done('d'), done('e')].join('\n'),
  ],
  markers: [
    '[!Red_2-b] a -> b\n[!FAIL] c\n[!failed] d',
    [marker('red_2-b', '✓', 'a -&gt; b'), marker('fail', '✕', 'c'), marker('failed', '✓', 'd')].join('\n'),
  ],
  'they end a paragraph and a list': [
    'a\n[] b\n- c\n[!d] e',
    `<p>a</p>\n${toDo('b')}\n<ul><li>c</li></ul>\n${marker('d', '✓', 'e')}`,
  ],
  'near misses are text': [
    '[x]a\n[x] \n[y] a\n[!] a\n[!é] a\n[!a b] c\n[ ]',
    '<p>[x]a [x] [y] a [!] a [!é] a [!a b] c [ ]</p>',
  ],
  'a link is still a link': ['[x](u) a', '<p><a href="u" TARGET="_blank">x</a> a</p>'],
};

for (const [name, [source, html]] of Object.entries(CASES)) {
  test(name, async () => {
    assert.is(toHtml(source, ANNA), html);
    assert.is(String(await streamed(source, 1, ANNA)), html);
  });
}

test('code leaves before its fence closes', async () => {
  const stream = createCompileStream(ANNA);
  stream.write('```\nfirst\n');
  const chunk = await new Promise((resolve) => stream.once('data', resolve));
  stream.destroy();
  assert.is(String(chunk), '<pre class="code-block"><code>first');
});

test('keywords and a category are in the head only when they are given', () => {
  const source = "@keywords: a, 'b'\n@category: <c>\ntext\n@category: late";
  const page = toHtml(source, { ...ANNA, standalone: true });
  assert.match(
    page,
    "content=''>\n    <meta name='keywords' content='a, &#x27;b&#x27;'>\n    <meta name='category' content='&lt;c&gt;'>\n    <link",
  );
  assert.match(page, '<p>text @category: late</p>');
  assert.equal(compile(source, ANNA).meta, { keywords: "a, 'b'", category: '<c>' });
  assert.not.match(toHtml('@keywords:\n', { ...ANNA, standalone: true }), /keywords|category/);
});

// At this scale the origin is at 200,200, and a unit is 20 pixels.
const plot = (...rows) => `::coordinates scale=10\n${rows.join('\n')}\n::`;
const squeezed = (source) => toHtml(source, ANNA).replace(/\s+/g, ' ');
const label = (x, y, text = '&lt;n') => `<text class="figure-label" x="${x}" y="${y}" font-size="12">${text}</text>`;
const warningsOf = (source) => compile(source, ANNA).diagnostics.map(({ code, line }) => `${code} ${line}`);

const SHAPES = {
  'segment | 0,0; 4,2': `<line x1="200.0" y1="200.0" x2="280.0" y2="160.0" stroke="#008080" stroke-width="2"/> ${label('245.0', '175.0')}`,
  'line | 0,1;1,1': `<line x1="-9800.0" y1="180.0" x2="10220.0" y2="180.0" stroke="#2e8b57" stroke-width="2" stroke-dasharray="6,4"/> ${label('225.0', '175.0')}`,
  'ray | 0,0;3,4;': `<line x1="200.0" y1="200.0" x2="6260.0" y2="-7880.0" stroke="#ff8c00" stroke-width="2"/> ${label('265.0', '115.0')}`,
  'circle | 1, -1, 3': `<circle cx="220.0" cy="220.0" r="60.0" stroke="#8b008b" stroke-width="2" fill="none"/> ${label('285.0', '220.0')}`,
  'ellipse | 0,0,4,2': `<ellipse cx="200.0" cy="200.0" rx="80.0" ry="40.0" stroke="#4682b4" stroke-width="2" fill="none"/> ${label('285.0', '200.0')}`,
  'polygon | 0,0;4,0;2,3': `<polygon points="200.0,200.0 280.0,200.0 240.0,140.0" stroke="#a0522d" stroke-width="2" fill="#a0522d" fill-opacity="0.15"/> ${label('205.0', '195.0')}`,
  'angle | 1,0;0,0;0,1': '<path d="M 220.0 200.0 A 20 20 0 0 0 200.0 180.0" stroke="#222222"',
  'angle | 0,1;0,0;1,0': '<path d="M 200.0 180.0 A 20 20 0 0 1 220.0 200.0" stroke="#222222"',
};

for (const [row, svg] of Object.entries(SHAPES)) {
  test(`a plot draws ${row}`, () => {
    assert.match(squeezed(plot(`| <n | ${row} |`)), svg);
    assert.equal(warningsOf(plot(`| <n | ${row} |`)), []);
  });
}

test('an angle is the smaller one, whichever way it turns', () => {
  const degrees = {
    '1,0;0,0;0,1': '90.0',
    '-1,1;0,0;-1,-1': '90.0',
    '-1,-1;0,0;-1,1': '90.0',
    '1,0;0,0;-1,0': '180.0',
    '4,0;0,0;4,3': '36.9',
  };
  for (const [points, size] of Object.entries(degrees))
    assert.match(squeezed(plot(`|<n|angle|${points}|`)), `>&lt;n (${size}&#176;)<`);
});

test('a row that is no shape is left out with a warning, and the rest is drawn', () => {
  const rows = [
    'segment|1,1',
    'line|1,1;1,1',
    'ray|;',
    'circle|0,0,-1',
    'polygon|0,0;1,1',
    'angle|0,0;0,0;1,1',
    'angle|0,0;1,1',
    'constructor|1',
    ...[
      'circle|0,0',
      'ellipse|0,0,1,1,1',
      'polygon|0,0;1,a;2,2',
      'circle|0,0,1e308',
      'ray|0,0;1e308,1',
      'angle|1,1;1e308,0;2,2',
    ],
  ];
  for (const row of rows) {
    const source = plot('|---|:-:|---|', `|n|${row}|`, '|p|point|1,1|');
    assert.is(toHtml(source, ANNA), toHtml(plot('|p|point|1,1|'), ANNA), row);
    assert.equal(warningsOf(source), ['annascript-plot-row 3'], row);
  }
  assert.is(compile(plot('|n|elipse|0,0,1,1|'), ANNA).diagnostics[0].hint, 'did you mean "ellipse"?');
});

test.run();
