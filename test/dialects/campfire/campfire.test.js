import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';
import { findScript } from '../../support/script-check.js';
import { cards } from './support.js';

const test = suite('campfire');
const dialect = 'campfire';
const html = (source, options) => toHtml(source, { dialect, ...options });
const faults = (source, options) => diagnosticsOf(source, { dialect, ...options });
const errorOf = (source, options) => compile(source, { dialect, ...options }).diagnostics.at(-1);
const start = (body) => `<div class="campfire-card start-card" id="card_start">${body}</div>\n`;
const card = (name, body) => `<div class="campfire-card" id="card_${name}">${body}</div>\n`;
const link = (id, label, more = '') => `<span class="campfire-card-label" id="${id}"${more}>${label}</span>`;

/** Options under which a story can include these files. */
const including = (files) => ({
  filename: 'main',
  findStoryFile(filename) {
    if (!Object.hasOwn(files, filename) && filename !== 'main') throw new Error('not on the shelf');
    return { filename, read: () => files[filename] };
  },
});

test('cards keep their order, and links are numbered through the story', () => {
  assert.is(
    html(cards({ 'old mill!': '%{*home*}(start)', start: '%{in}(old mill!)[once;group:a-1] %{水}(水)', 水: '' })),
    card('old mill!', `<p>${link('link0_old mill!_start', '<em>home</em>')}</p>\n`) +
      start(
        `<p>${link('link1_start_old mill!', 'in', ' data-plugins="once;group:a-1"')} ${link('link2_start_水', '水')}</p>\n`,
      ) +
      card('水', ''),
  );
});

test('commands and links are text in code, and a link in an image is its label', () => {
  assert.is(
    html(cards({ start: '~~~\n$end\n%{a}(b)\n~~~\n`%{a}(b)` \\%{a}(b) ![%{alt}(b)](i.png) $end' })),
    start(
      '<pre><code>$end\n%{a}(b)\n</code></pre>\n<p><code>%{a}(b)</code> %{a}(b) <img src="i.png" alt="alt" /> $end</p>\n',
    ),
  );
});

test('comments stand between cards, and a card may end with the file', async () => {
  const source = '\t// a /*\n/*/ $begin no\n*/ /**/\t$begin start\t\nx\n  $end\t\n/* é */ $begin last';
  const expected = start('<p>x</p>\n') + card('last', '');
  assert.is(html(source), expected);
  assert.is(await streamed(source, 1, { dialect }), expected);
  assert.is(html(source.replaceAll('\n', '\r')), expected);
});

test('settings choose the tag and the title, and the last wins', () => {
  const source =
    '$set @card_html_tag=p\n$set @card_html_tag = <x-card>\n$set __proto__ = 1\n$set @title = a = $1\n$begin a';
  assert.is(html(source), '<x-card class="campfire-card" id="card_a"></x-card>\n');
  assert.equal(compile(source, { dialect }).meta, { title: 'a = $1' });
  assert.is(html('$begin a'), card('a', ''));
});

test('a remote card is a sandboxed frame', () => {
  const frame =
    '<iframe class="campfire-remote" title="far off" sandbox="allow-scripts" src="http://a/?b=&quot;&lt;&amp;">';
  assert.is(html('$remote far off=http://a/?b="<&'), card('far off', `${frame}</iframe>\n`));
});

for (const [source, expected] of [
  ['\n  Once upon a time', 'stray-text 2:3'],
  ['$begin a\n$end\n$end', 'stray-text 3:1'],
  ['$BEGIN a', 'stray-text 1:1'],
  ['/* a */ b', 'stray-text 1:9'],
  ['\n /* a\n\n$begin a\n', 'open-comment 2:2'],
  ['$begin a\n\n~~~\n$end\n', 'open-fence 3:1'],
  ['$begin \t', 'bad-name 1:1'],
  ['$begin a\tb', 'bad-name 1:9'],
  ['$begin it"s', 'bad-name 1:10'],
  ['$remote = https://a', 'bad-name 1:1'],
  ['$begin a\n$end\n$remote a = https://a', 'repeated-name 3:9'],
  ['$remote a', 'bad-remote 1:1'],
  ['$remote a = https://a b', 'bad-remote 1:1'],
  ['$remote a = javascript:1', 'bad-remote 1:1'],
  ['$remote a = https://a\n$set b = c', 'late-setting 2:1'],
  ['$set', 'bad-setting 1:1'],
  ['$set = a', 'bad-setting 1:1'],
  ['$set a b = c', 'bad-setting 1:1'],
  ['$set @titel = a', 'bad-setting 1:1'],
  ['$set @card_html_tag = <div', 'bad-setting 1:1'],
  ['$set @repeat_cards = True', 'bad-setting 1:1'],
  ['$include', 'include 1:1'],
  ['$include a', 'include 1:1'],
  ['$begin a\n> x\n> %{b}(b) %{c}(c)\n%{b}(b)', 'unknown-target 3:3'],
  ['$begin a\n%{x}( a)', 'unknown-target 2:1'],
  ['$begin a\n%{x}(start)', 'unknown-target 2:1'],
  ['$begin a\n%{x}(gone)\n$end\nlater', 'stray-text 4:1'],
]) {
  test(`${JSON.stringify(source)} gives ${expected}, whole or streamed`, async () => {
    assert.equal(faults(source), [`error campfire-${expected}`]);
    const { code, line, column } = await streamed(source, 1, { dialect }).catch((error) => error.diagnostics[0]);
    assert.is(`${code} ${line}:${column}`, `campfire-${expected}`);
  });
}

test('errors say what was probably meant', () => {
  assert.is(errorOf(cards({ start: '%{a}(celar)', cellar: '', attic: '' })).hint, 'the nearest name is "cellar"');
  assert.is(errorOf(`\n${cards({ a: '' })}$begin a`, { filename: 'x.campfire' }).hint, 'the first is at x.campfire:2');
  assert.is(errorOf('$begni a').hint, 'did you mean "$begin"?');
  assert.is(errorOf('$set @titel = a').hint, 'did you mean "@title"?');
  assert.is(errorOf('$begin Start', { standalone: true }).hint, 'did you mean "Start" to be it?');
});

test('a $begin inside a card is text, with a warning that also explains a later error', () => {
  assert.equal(faults('$begin start\n%{a}(b)\n $begin b\n```\n$begin c\n```'), [
    'warning campfire-begin-in-card 3:2',
    'error campfire-unknown-target 2:1',
  ]);
});

test('cards that the reader cannot get to are reported on request, within the limit', () => {
  const source = cards({ a: '%{b}(b)', b: '%{a}(a)', start: '%{c}(c)', c: '%{back}(start)' });
  assert.equal(faults(source), []);
  const expected = ['warning campfire-unreachable 1:1', 'warning campfire-unreachable 4:1'];
  assert.equal(faults(source, { warnUnreachable: true }), expected);
  assert.is(faults(source, { warnUnreachable: true, limits: { warnings: 1 } })[1], 'warning limit-warnings 4:1');
  assert.equal(faults(cards({ a: '', b: '' }), { warnUnreachable: true }), [expected[1]]);
  assert.equal(faults('', { warnUnreachable: true }), []);
});

test('an include brings settings and cards in place, once, however it was saved', async () => {
  const options = including({
    a: Buffer.from('\ufeff$set @card_html_tag = li\r\n$include b\r\n$begin a\r\n%{é}(start)', 'utf16le'),
    b: '$include a\n$include main\n$begin b',
  });
  const source = '$include a\n$begin start\n%{x}(b)\n$end\n$include b';
  const expected =
    card('b', '') +
    card('a', `<p>${link('link0_a_start', 'é')}</p>\n`) +
    start(`<p>${link('link1_start_b', 'x')}</p>\n`);
  assert.is(html(source, options), expected.replaceAll('div', 'li'));
  const page = { dialect, standalone: true, ...options };
  assert.is(await streamed(source, 3, page), html(source, page));
});

test('a fault in an included file has that file and its line', () => {
  const options = including({
    link: '\n$begin b\n%{x}(y)',
    open: '/*',
    bytes: Buffer.from([10, 0xe9, 10]),
    twin: '$begin a',
  });
  const placeOf = (name) => {
    const { code, file, line } = errorOf(`$begin a\n$end\n$include ${name}\n// */`, options);
    return `${code} ${file}:${line}`;
  };
  assert.equal(['link', 'open', 'bytes', 'twin', 'gone'].map(placeOf), [
    'campfire-unknown-target link:3',
    'campfire-open-comment open:1',
    'invalid-encoding bytes:2',
    'campfire-repeated-name twin:1',
    'campfire-include main:3',
  ]);
  assert.throws(() => html('$include a', including({ a: 7 })), TypeError);
});

test('links that wait for their card keep their own file and line across an include', () => {
  const options = including({ sound: '$begin b\n%{x}(a)', broken: '\n\n$begin b\n%{x}(gone)' });
  const placeOf = (source) => {
    const { code, file, line } = errorOf(source, options);
    return `${code} ${file}:${line}`;
  };
  assert.is(placeOf('$begin a\n%{x}(gone)\n$end\n$include sound'), 'campfire-unknown-target main:2');
  assert.is(placeOf('$begin a\n%{x}(c)\n$end\n$include broken\n$begin c'), 'campfire-unknown-target broken:4');
  assert.is(placeOf('$include sound\n$begin a\n%{x}(b) %{y}(gone)'), 'campfire-unknown-target main:3');
});

test('a long chain of includes needs no call stack, and obeys the nesting limit', () => {
  const findStoryFile = (name) => ({
    filename: name,
    read: () => (name < 6000 ? `$include ${Number(name) + 1}` : '$begin a'),
  });
  assert.is(html('$include 1', { findStoryFile }), card('a', ''));
  assert.is(errorOf('$include 1', { findStoryFile, limits: { nesting: 9 } }).code, 'limit-nesting');
});

test('a long name in many links cannot square the output, in an included file either', () => {
  const story = `$begin ${'a'.repeat(50_000)}\n${'%{}(b)'.repeat(5000)}`;
  assert.is(errorOf(story).code, 'limit-output-ratio');
  assert.is(errorOf('$include a', including({ a: story })).code, 'limit-output-ratio');
});

test('such a card is refused before its body is written, and one within the limit is not', () => {
  const name = 'a'.repeat(50_000);
  const warnsIfWritten = `<b>${'%{}(b)'.repeat(5000)}`;
  assert.equal(faults(`$begin ${name}\n${warnsIfWritten}`, { safe: true }), ['error limit-output-ratio 1:1']);
  assert.equal(faults(`$begin ${name}\n${'%{}(b)'.repeat(50)}\n$end\n$begin b`), []);
});

test('a card leaves the stream as soon as it ends, and in a page as soon as the start card has', () => {
  const fragment = createCompileStream({ dialect });
  fragment.write('$begin a\nx\n$end\n$begin b\n');
  assert.is(String(fragment.read()), card('a', '<p>x</p>\n'));
  const page = createCompileStream({ dialect, standalone: true });
  page.write(cards({ a: 'early' }));
  assert.is(page.read(), null);
  page.write(cards({ start: 'x' }));
  assert.match(String(page.read()), /^<!DOCTYPE html>.*card_start.*<script>.*early/s);
});

test('a page needs a start card, and holds one script whatever the cards say', () => {
  assert.equal(faults('', { standalone: true }), ['error campfire-no-start 0:0']);
  const source = `$set @title = a</title>\n${cards({ start: '', b: '<!-- <script></SCRIPT>' })}`;
  const page = html(source, { standalone: true, css: 'p{top:0}</style>' });
  assert.match(page, '<title>a&lt;/title></title>');
  assert.match(page, 'p{top:0}<\\/style></style>\n</head>');
  assert.equal(page.match(/<\/script|<!--/gi), ['</script']);
});

test('safe mode leaves out frames, plugins, includes and tags that could run script', () => {
  const source = '$set @card_html_tag = script\n$include a\n$remote far = https://a/"\n$begin start\n%{<b>}(far)[once]';
  const options = { safe: true, ...including({ a: '$begin secret' }) };
  assert.is(
    html(source, options),
    card('far', '<p><a href="https://a/&quot;">far</a></p>\n') +
      start(`<p>${link('link0_start_far', '&lt;b&gt;')}</p>\n`),
  );
  const restricted = ['1:1', '2:1', '3:15', '5:1'].map((place) => `warning safe-restricted ${place}`);
  assert.equal(faults(source, options), [...restricted, 'warning safe-html 5:3']);
  assert.match(html('$set @card_html_tag = article\n$begin a', { safe: true }), '<article ');
});

test('a safe page has every card, and links them by anchors', () => {
  const page = html(cards({ 'a b': '', start: '%{go}(a b)' }), { safe: true, standalone: true });
  assert.match(page, '<div class="campfire-card cf-fade-in" id="card_a b"></div>');
  assert.match(page, '<a class="campfire-card-label" id="link0_start_a b" href="#card_a%20b">go</a>');
  assert.equal(findScript(page, { isPage: true }), []);
});

test.run();
