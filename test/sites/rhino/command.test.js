import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, run, scratch } from '../../support/helpers.js';

const ARGS = ['-s', 'src', '-o', 'out', '-t', 'page.html'];

const page = (body, title = 'T') =>
  `#+HEAD_TITLE: "H"\n#+TITLE: ${title}\n#+DESCRIPTION: "<D>"\n#+DATE: today\n#+TAGS: "a"\n${body}`;

function build(files, args = ARGS, env = {}) {
  const cwd = typeof files === 'string' ? files : scratch({ 'page.html': '%%CONTENT%%', ...files });
  const result = run('rhino', args, { cwd, env: { SOURCE_DATE_EPOCH: '86461', ...env } });
  const out = path.join(cwd, 'out');
  return { ...result, cwd, pages: fs.existsSync(out) ? readTree(out) : undefined };
}

test('each file becomes a page, and folders and dot-files are skipped', () => {
  const files = { 'src/index.txt': page('1'), 'src/a.b.c': page('2'), 'src/水 é': page('3') };
  const { status, stdout, stderr, pages } = build({ ...files, 'src/.x': '%', 'src/sub/d': '%', 'out/keep': 'k' });
  assert.equal([status, stdout, stderr], [0, '', '']);
  assert.equal(pages, { 'a.b/index.html': '2\n', 'index.html': '1\n', keep: 'k', '水 é/index.html': '3\n' });
});

test('placeholders are replaced in the template only, and its other bytes stay', () => {
  const template =
    '\ufeff%%TIMESTAMP%%\r\n%%HEAD_TITLE%%|%%TITLE%%|%%DESCRIPTION%%|%%DATE%%|%%TAGS%%|%%NO%%|%%%CONTENT%%';
  const { pages } = build({ 'page.html': template, 'src/index': page('%M%%DATE%%M%', '%%TAGS%% $&') });
  assert.is(
    pages['index.html'],
    '\t<!--\n\tPowered by millrace\n\tTimestamp: 1970-01-02T00:01:01-->\n' +
      '"H"|%%TAGS%% $&|&quot;<D>&quot;|today|&quot;a&quot;|%%NO%%|%$$%%DATE%%$$\n',
  );
});

test('of files with one name, the last that compiles wins', () => {
  const { status, stderr, pages } = build({ 'src/a.1': page('1'), 'src/a.2': page('2'), 'src/a.3': 'no header' });
  assert.equal([status, stderr], [1, "Please, specify the header of 'src/a.3'\n"]);
  assert.equal(pages, { 'a/index.html': '2\n' });
});

test('every failed file is reported in the layout of the original, and leaves nothing', () => {
  const files = {
    'src/a': page('\n\n\n\né\t%[x](y) z'),
    'src/b': page('%*x\n'),
    'src/c': page('5$'),
    'src/d': page('%I%'),
    'src/e': page('fine'),
    'out/a/index.html': 'earlier',
  };
  const { status, stdout, stderr, pages } = build(files, ['--src=src/', '--output', 'out', '-vtpage.html']);
  assert.is(status, 1);
  assert.is(stdout, [...'abcde'].map((name) => `Publishing src/${name}...\n`).join(''));
  assert.is(
    stderr,
    `Error processing file 'src/a' @ 10:16:
   |
10 | é       %[x](y) z
   |                ^
unexpected space
expecting '%'

Error processing file 'src/b' @ 7:1:
  |
7 | <empty line>
  | ^
unexpected end of input
expecting '%'

Error processing file 'src/c' @ 6:3:
  |
6 | 5$
  |   ^
Unexpected token

Error processing file 'src/d' @ 6:3:
  |
6 | %I%
  |   ^
unexpected '%'

`,
  );
  assert.equal(pages, { 'a/index.html': 'earlier', 'e/index.html': 'fine\n' });
});

test('a link to a file is a page, and one that leads nowhere is reported', () => {
  const cwd = scratch({ 'page.html': '%%CONTENT%%', 'src/a': page('1') });
  for (const [name, target] of Object.entries({ b: 'a', c: 'gone', d: '.' }))
    fs.symlinkSync(target, `${cwd}/src/${name}`);
  const { status, stderr, pages } = build(cwd);
  assert.is(status, 1);
  assert.match(stderr, /^src\/c: error: cannot read it/);
  assert.equal(pages, { 'a/index.html': '1\n', 'b/index.html': '1\n' });
});

test('UTF-16 and --encoding are decoded, and invalid bytes are refused', () => {
  const latin = { 'page.html': Buffer.from('é%%CONTENT%%', 'latin1'), 'src/index': Buffer.from(page('ü'), 'latin1') };
  assert.is(build(latin, [...ARGS, '--encoding', 'windows-1252']).pages['index.html'], 'éü\n');
  assert.match(build(latin).stderr, /^page\.html:1:1: error: .*invalid-encoding/);
  const wide = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  assert.is(build({ 'page.html': wide('é%%CONTENT%%'), 'src/index': wide(page('ü')) }).pages['index.html'], 'éü\n');
});

test('--safe escapes the header too, and --classes renames', () => {
  const files = { 'page.html': '%%TITLE%% %%CONTENT%%', 'src/index': page('<br>%Ia%', `<i a='"'>`) };
  const { status, stderr, pages } = build(files, [...ARGS, '--safe', '--classes', 'inline-code=a b, sp=c']);
  assert.is(status, 0);
  assert.match(stderr, 'src/index:6:1: warning: raw HTML was escaped');
  assert.is(pages['index.html'], '&lt;i a=&#39;&quot;&#39;&gt; &lt;br&gt;<code class="a b">a</code>\n');
});

test('the template is never overwritten', () => {
  const { status, stderr, pages } = build(
    { 'out/index.html': '%%CONTENT%%', 'src/index': page('a') },
    ARGS.with(5, 'out/index.html'),
  );
  assert.equal([status, pages], [1, { 'index.html': '%%CONTENT%%' }]);
  assert.match(stderr, 'output-is-source');
});

test('mistakes on the command line exit with 1 and write nothing', () => {
  const mistakes = [
    [['-s', 'src'], /missing --output, --template\nUsage/],
    [[...ARGS, '--nope'], /unknown option --nope/],
    [[...ARGS, 'more'], /unexpected argument more/],
    [[...ARGS, '--classes', 'sp'], /takes pairs/],
    [[...ARGS, '--classes', '__proto__=a'], /has no class "__proto__"/],
    [ARGS.with(1, 'none').with(5, 'nothing'), /^ERROR: 'none' does not exist\.\n$/],
    [ARGS.with(5, 'nothing'), /^ERROR: 'nothing' does not exist\.\n$/],
    [ARGS, /SOURCE_DATE_EPOCH must be/, { SOURCE_DATE_EPOCH: 'noon' }],
  ];
  for (const [args, message, env] of mistakes) {
    const { status, stderr, pages } = build({ 'src/a': page('') }, args, env);
    assert.equal([status, pages], [1, undefined]);
    assert.match(stderr, message);
  }
});

test('help and the version go to standard output', () => {
  assert.match(run('rhino', ['-h']).stdout, /^Usage: rhino .*Example:/s);
  assert.match(run('rhino', ['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
});

test.run();
