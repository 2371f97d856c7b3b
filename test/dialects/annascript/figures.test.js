import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, toHtml } from '../../../dist/index.js';
import { diagnosticsOf } from '../../support/helpers.js';

const test = suite("annaScript's charts and plots");
const ANNA = { dialect: 'annascript' };

const chart = (type, ...values) => `::chart type=${type}\n${values.map((value) => `|a|${value}|\n`).join('')}::`;
const plot = (scale, ...rows) => `::coordinates scale=${scale}\n${rows.join('\n')}\n::`;
const curve = (expression, domain) => plot(200, `|f|function|${expression}|domain=${domain}|`);
const findAll = (source, pattern) => Array.from(toHtml(source, ANNA).matchAll(pattern), ([, found]) => found);
const squeezed = (source) => toHtml(source, ANNA).replace(/\s+/g, ' ');

test('a pie has a stop and an item for each row', () => {
  const item = (colour, text) =>
    `<div class="legend-item"><div class="legend-color" style="background: ${colour};"></div>${text}</div>`;
  assert.is(
    toHtml('::chart type=pie title=<T>\nskipped\n|too short|\n || *a* & b |\t1 \n|c|3|\n::', ANNA),
    '<div class="chart pie"><div class="chart-title">&lt;T&gt;</div>' +
      '<div class="pie-chart" style="background: conic-gradient(#ff6b6b 0% 25.0%, #4ecdc4 25.0% 100.0%);"></div>' +
      `<div class="legend">${item('#ff6b6b', '*a* &amp; b (25.00%)')}${item('#4ecdc4', 'c (75.00%)')}</div></div>`,
  );
});

test('shares round exact ties to even, and print in full', () => {
  const shares = (...values) => findAll(chart('pie', ...values), /\((\S+)%\)</g);
  assert.equal(shares(1, 3, 5, 7, 16, '-0'), ['3.12', '9.38', '15.62', '21.88', '50.00', '-0.00']);
  assert.is(shares(2 ** 70, -(2 ** 70), 1)[0], `${2n ** 70n * 100n}.00`);
});

test('bars are measured against the greatest, in the number forms of the original', () => {
  const source = chart('bar', '+4.', '.1e1', '-0', '2e-6', '-5E14', 0, 1);
  assert.equal(findAll(source, /height: (\S+)%/g), [
    '100.0',
    '25.0',
    '-0.0',
    '4.9999999999999996e-05',
    '-1.25e+16',
    '0.0',
    '25.0',
  ]);
  assert.equal(
    findAll(source, /background: (\S+);/g).join(' '),
    '#4ecdc4 #ff6b6b #ffe66d #a55eea #feca57 #ff9ff3 #4ecdc4',
  );
});

test('a chart that cannot be drawn says so in the page, and warns at the fault', () => {
  const faults = [
    [chart('ring', 1), 'Unsupported chart type', '1:3'],
    [chart('pie'), 'No data provided.', '1:3'],
    ...['1|2', 'inf', '0x10', '1e400', '1 2'].map((value) => [chart('bar', 1, value), 'check table data!', '3:1']),
    [chart('pie', 1, -1), 'check table data!', '1:3'],
    [chart('bar', 0), 'check table data!', '1:3'],
    [chart('bar', 1e-300, -1e300), 'check table data!', '1:3'],
  ];
  for (const [source, notice, place] of faults) {
    assert.match(toHtml(source, ANNA), `${notice}</div></div>`);
    assert.equal(diagnosticsOf(source, ANNA), [`warning annascript-chart ${place}`]);
  }
});

test('ticks follow the scale, and crowded ones lose their labels', () => {
  const labels = (scale) => findAll(plot(scale), /"middle">(\S+)</g).join(' ');
  assert.is(labels(5), '-4 -2 2 4');
  assert.is(labels(25), '-20 -10 10 20');
  assert.is(labels(1600), '-1600 -1400 -1200 -1000 -800 -600 -400 -200 100 300 500 700 900 1100 1300 1500');
  assert.is(toHtml('::coordinates', ANNA), toHtml(plot(20), ANNA));
});

test('points and vectors are placed and labelled', () => {
  const html = squeezed(plot(10, '|<P>|point|1 , -2|', '|v|vector|-5,5|red', '|a|square|1,1|', '|b|point|'));
  assert.is(
    html.slice(html.indexOf('<circle')),
    '<circle cx="220.0" cy="240.0" r="4" fill="red"/> ' +
      '<text class="figure-label" x="225.0" y="235.0" font-size="12">&lt;P&gt;</text> ' +
      '<line x1="200.0" y1="200.0" x2="100.0" y2="100.0" stroke="blue" stroke-width="2" marker-end="url(#arrow)"/> ' +
      '<text class="figure-label" x="105.0" y="95.0" font-size="12">v</text> </svg> </div>',
  );
});

test('a straight line is cut to its domain and the plot, and every function takes a colour', () => {
  const html = squeezed(plot(10, '|a|function|-x|', '|b|function|2e6|', '|c|function|.5 x - 1|domain=-99:4|'));
  assert.match(html, '<line x1="0.0" y1="0.0" x2="400.0" y2="400.0" stroke="#e6194b"');
  assert.match(html, '<line x1="0.0" y1="320.0" x2="280.0" y2="180.0" stroke="#726722"');
  assert.not.match(html, '>b<');
});

test('a curve has five samples to the unit, less those that are far away', () => {
  assert.equal(findAll(curve('(x-1)*2e6', '1:2'), /d="M ([^"]+)" stroke/g)[0].match(/[\d.]+(?=,)/g), [
    '201.0',
    '201.2',
    '201.4',
  ]);
});

test('expressions have the usual precedence', () => {
  const values = {
    '1+2*x-8/2/2': 7,
    '-x**2': -16,
    '2**-1*x': 2,
    '2**3**2/x': 128,
    '+-+-(1-x)*3x': -36,
    'sqrt(x)\t+ sin(0) + cos(x-4) + tan(0)': 3,
    '1e1+x': 14,
  };
  for (const [expression, value] of Object.entries(values)) {
    assert.match(toHtml(curve(expression, '4:4'), ANNA), `d="M 204.0,${200 - value}.0"`, expression);
  }
});

test('the first failure replaces the plot, and warns at its line', () => {
  const functions = (...expressions) => expressions.map((expression) => [curve(expression, '-1:1'), 2]);
  const failures = {
    'too large': [[plot(2000, '|p|point|a|'), 1]],
    'check syntax': [
      ...[0, 'wide', 1e-320].map((scale) => [plot(scale), 1]),
      ...['|p|point|1|', '|p|point|1e308,0|', '|p|dot|a|domain=1:2:3|'].map((row) => [
        plot(1, row, '|f|function|y|'),
        2,
      ]),
      ...functions('x*', '(x', 'x)', 'sin()', '2y', 'y+', 'x!', 'x<<1', '1/(1/x)', '9**999', 'x**.5', '1e999'),
      [curve('x*x', '0:20000'), 2],
      [curve('x*', '1:0'), 2],
    ],
    disallowed: functions('x^2', 'x//2', 'exp(x)', 'sin', '3(x)', 'sin(x,1)', 'constructor', 'sqrt(x)'),
  };
  for (const [notice, cases] of Object.entries(failures)) {
    for (const [source, line] of cases) {
      assert.match(toHtml(source, ANNA), new RegExp(`^<div>[^<]*${notice}[^<]*</div>$`), source);
      assert.match(diagnosticsOf(source, ANNA).join(), new RegExp(`^warning annascript-plot ${line}:\\d$`), source);
    }
  }
});

test('a deep expression needs no call stack, and has a limit', () => {
  const source = curve(`${'-('.repeat(50_000)}x${')'.repeat(50_000)}`, '4:4');
  assert.match(toHtml(source, ANNA), 'd="M 204.0,196.0"');
  assert.equal(diagnosticsOf(source, { ...ANNA, limits: { nesting: 1000 } }), ['error limit-nesting 2:1']);
});

test("the work of a document's curves is limited, even when they print nothing", () => {
  const long = curve(`${'x+'.repeat(5000)}x`, '0:19999');
  const [error] = compile(long, ANNA).diagnostics;
  assert.equal([error.code, error.line], ['annascript-plot-work', 2]);
  assert.match(error.message, 'outputRatio limit');
  const many = `${curve('1e7', '0:19999')}\n`.repeat(11);
  assert.equal(diagnosticsOf(many, ANNA), ['error annascript-plot-work 32:1']);
  assert.equal(diagnosticsOf(many, { ...ANNA, limits: { outputRatio: 10_000 } }), []);
});

test.run();
