import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, run, scratch, streamed } from '../../support/helpers.js';

const test = suite('Markdown front matter');

const documentWith = (yaml) => `---\n${yaml}\n---\na\n`;
const metaOf = (yaml) => compile(documentWith(yaml)).meta;

test('it goes to meta, and its text to frontMatter', async () => {
  const source = '\ufeff--- \r\ntitle: Mühle\r\ntags: [a, b]\r\n---\r\n# a';
  const { meta, frontMatter } = compile(source);
  assert.equal(meta, { title: 'Mühle', tags: ['a', 'b'] });
  assert.is(frontMatter, 'title: Mühle\ntags: [a, b]\n');
  assert.is(await streamed(source, 1), '<h1>a</h1>\n');
});

test('the short cut for the usual block agrees with the judge of lines, which a space after the fence brings in', () => {
  const starts = ['a: ', 'title: ', 'b:', 'c-d: ', 'Note: ', ' ', '  - ', '  e: ', '- ', '# ', ' # ', '', '---', '...'];
  const words = [
    'x',
    ' ',
    'Mühle 🌊',
    '[',
    '"',
    ': ',
    'many words end here.',
    '\u00a0',
    '\u2028',
    '\t',
    'y'.repeat(250),
  ];
  const line = fc.tuple(fc.constantFrom(...starts), fc.array(fc.constantFrom(...words), { maxLength: 2 }));
  const agrees = (lines) => {
    const rest = `\nk: v\n${lines.map(([start, texts]) => `${start}${texts.join('')}\n`).join('')}---\n*é*\n`;
    assert.equal({ ...compile(`---${rest}`) }, { ...compile(`--- ${rest}`) });
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 3 }), agrees), { seed: 1, numRuns: 2000 });
});

test('any YAML is read', () => {
  assert.equal(metaOf('a: &x\n  b: |\n    c\n"d e": *x # note'), { a: { b: 'c\n' }, 'd e': { b: 'c\n' } });
  assert.equal(Object.keys(metaOf('__proto__:\n  a: 1\nconstructor: b')), ['__proto__', 'constructor']);
});

test('without a key, a closing line or gfm, it is Markdown', async () => {
  assert.is(toHtml('---\na\n---'), '<hr />\n<h2>a</h2>\n');
  assert.is(toHtml('---\nhttp:a\n---'), '<hr />\n<h2>http:a</h2>\n');
  assert.is(await streamed('---\na: b\n\n- c\n', 1), '<hr />\n<p>a: b</p>\n<ul>\n<li>c</li>\n</ul>\n');
  assert.is(toHtml('---\na: b\n---', { dialect: 'commonmark' }), '<hr />\n<h2>a: b</h2>\n');
});

test('bad YAML is a warning on its line, and leaves the HTML alone', () => {
  const lines = { 'é: 1\nb: c: d': '3:4', 'a: 1\nb: 2\na: 3': '4:1', 'a: *b': '2:4', 'a: &b\n  - *b': '3:5' };
  for (const [yaml, place] of Object.entries(lines)) {
    assert.equal(diagnosticsOf(documentWith(yaml)), [`warning markdown-front-matter ${place}`]);
    assert.equal(metaOf(yaml), {});
    assert.is(String(Buffer.from(compile(documentWith(yaml)).html)), '<p>a</p>\n');
  }
});

const asMarkdown = (source) => toHtml(source, { frontMatter: false });
const warningLines = (source) =>
  compile(source).diagnostics.map(({ code, line, hint }) => code === 'markdown-front-matter' && hint && line);

async function assertHtml(source, html) {
  assert.is(toHtml(source), html, source);
  assert.is(String(Buffer.from(compile(source).html)), html, source);
  assert.is(await streamed(source, 1), html, source);
}

test('it is read as people type it, without a warning', async () => {
  const a = { a: 1 };
  const blocks = {
    '---\n# Who owns this\na: 1\n---': a,
    '---\n# Change as you like.\n# See the manual.\n\na: 1\n---': a,
    '---\na: 1\n\n# Looks\nb: 2\n# Last\n---': { a: 1, b: 2 },
    '---\n\na: 1\n\n---': a,
    '---\n  a: 1\n  b: 2\n---': { a: 1, b: 2 },
    '---\n---': {},
    '---\n\n---': {},
    '---\n# draft: true\n---': {},
    '\n \n---\na: 1\n---': a,
    '---\na: 1\n...': a,
    '---\na: 1\n...\n---': a,
    '---\nTitle: A sentence.\n\nAuthor: Me\n---': { Title: 'A sentence.', Author: 'Me' },
    '---\nStatus: Draft\n---': { Status: 'Draft' },
    '---\ndate last changed: 1\n标题: 磨坊\n---': { 'date last changed': 1, 标题: '磨坊' },
    '---\na: # list\n- 1\n\n- 2\nb: [\n  3\n]\n? c\n: 4\n:d: 5\n---': { a: [1, 2], b: [3], c: 4, ':d': 5 },
    '---\na: |\n  # One\n\n  Two.\n  ---\n---': { a: '# One\n\nTwo.\n---\n' },
    '---\n{\n  "a": 1\n}\n---': a,
    '---\n{"a":1}\n---': a,
    '+++\n+++': {},
    '+++\n# Who\na = 1\n\n[b]\nc = [\n"d",\n2\n]\n+++': { a: 1, b: { c: ['d', 2] } },
    '+++\na = """\nProse \\""".\n+++\n"""\nb = "\'\'\'" # """\n+++': { a: 'Prose """.\n+++\n', b: "'''" },
  };
  for (const [block, meta] of Object.entries(blocks)) {
    const source = `${block}\nText\n\n---\n`;
    await assertHtml(source, '<p>Text</p>\n<hr />\n');
    assert.equal([compile(source).meta, warningLines(source)], [meta, []], block);
  }
});

test('what only began like front matter loses no text, and is named on its line', async () => {
  const sources = {
    '---\nNote: read this\n\nThen open the gate.\n\n---\n': 4,
    '---\ntitle: A\n--\nText\n\n---\n': 3,
    '---\ntitle: A\n----\n\n# B\n\n---\n': 3,
    '---\ntitle: A\n—\n\n---\n': 3,
    '---\ntitle: A\n ---\nText\n\n---\n': 4,
    '---\ntitle: A\n\n- one\n- two\n\n---\n': 4,
    '---\ntitle: A\n\n> Note: b\n\n---\n': 4,
    '---\ntitle: "A\n\nText\n\n---\n': 4,
    '---\ntitle: A\n': 1,
    '---\ntitle:A\n---\n': 2,
    '---\ntitle:\u00a0A\n---\n': 2,
    '---\ntitle = "A"\n---\n': 2,
    '---\n# One\n\n## Two\n---\n': 2,
    '---\n# One\nSpeaker: Me\n---\n': 2,
    '---\n\nNote: read this\n\n---\n': 3,
    '----\ntitle: A\n----\n': 1,
    '  ---\n  title: A\n  ---\n': 1,
    '+++\na = 1\n---\nText\n\n+++\n': 3,
    '+++\na = 1\n\nText\n\n+++\n': 4,
    '{\n  "title": "A"\n}\nText\n': 1,
    '{"title": "A"}\n': 1,
  };
  for (const [source, line] of Object.entries(sources)) {
    await assertHtml(source, asMarkdown(source));
    assert.equal([compile(source).meta, warningLines(source)], [{}, [line]], source);
  }
});

test('front matter that may hold text is named on that line', async () => {
  const blocks = {
    '---\ntitle: A\n\n# Heading\n\n---': 4,
    '---\ntitle: A\n\n# Heading\n---': 4,
    '---\ntitle: A\n\n# Install\n\nusage: run it\n\n---': 4,
    '---\ntitle: A\n\nThen do as follows: open it\n---': 4,
    '---\nWarning: it is hot.\n---': 2,
    '---\ntitle: A\ndraft:true\n---': 3,
    '---\ntags: [\na,\nb\n]\n---': 3,
    '+++\ntitle: A\n+++': 2,
  };
  for (const [block, line] of Object.entries(blocks)) {
    await assertHtml(`${block}\nText\n`, '<p>Text</p>\n');
    assert.equal(warningLines(`${block}\nText\n`), [line], block);
  }
});

test('Markdown that starts with a rule, a list or a brace is left alone', async () => {
  for (const source of [
    '---\n# A slide\n\nIts text.\n\n---\n',
    '---\n- a: b\n---\n',
    '---\n...\n',
    '\n---\n---\n',
    '----------\na: b\n----------\n',
    '----\nText\n----\n',
    '+++\nText\n+++\n',
    '- a\n',
    '{{< note >}}\n',
    '{"a": 1} is an object\n',
    '{\n  code;\n}\n',
    '\n\n',
  ]) {
    await assertHtml(source, asMarkdown(source));
    assert.equal(warningLines(source), [], source);
  }
});

test('frontMatter: false turns it off', () => {
  const { html, ...rest } = compile('---\na: b\n---\n', { frontMatter: false });
  assert.is(String(Buffer.from(html)), '<hr />\n<h2>a: b</h2>\n');
  assert.equal(rest, { meta: {}, diagnostics: [] });
});

test('a stream does not wait beyond the first line of prose', () => {
  const stream = createCompileStream();
  stream.write('---\nNote: a\n\nText\n\n# B\n');
  assert.match(String(stream.read()), '<p>Text</p>');
});

test('over a limit the values are left out, and the page is made', () => {
  const source = documentWith(`a: &a ${'x'.repeat(6e6)}\ntitle: [${Array(99).fill('*a')}]`);
  const { html, meta, diagnostics } = compile(source, { standalone: true });
  assert.equal([meta, diagnostics.length, html.length < 20_000], [{}, 1, true]);
  assert.match(diagnostics[0].message, 'limit of 1048576 bytes');
});

test('a block that is open after 8 MiB is Markdown, however it is cut', async () => {
  const source = documentWith(`a: ${'x'.repeat(2 ** 20)}\n`.repeat(9));
  const { html, diagnostics } = compile(source);
  assert.match(diagnostics[0].message, 'limit of 8388608 bytes');
  assert.ok((await streamed(source, 2 ** 16)) === String(Buffer.from(html)) && html.length > 9e6);
});

test('a command loads a library only for front matter that needs it', () => {
  const spy =
    "process.on('exit', () => console.error(Object.keys(require.cache).join().match(/\\b(ya|to)ml(?=.cjs)/g)));";
  const cwd = scratch({ 'spy.cjs': spy });
  const loadedFor = (input) =>
    run('millrace', ['-s'], { cwd, input, env: { NODE_OPTIONS: '--require ./spy.cjs' } }).stderr.trim();
  const sources = [documentWith('title: 3.10\ntags: [a]'), documentWith('a: {b: 1}'), '+++\na = 1\n+++\n'];
  assert.equal(sources.map(loadedFor), ['null', "[ 'yaml' ]", "[ 'toml' ]"]);
});

test.run();
