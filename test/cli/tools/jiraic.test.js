import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, run, scratch } from '../../support/helpers.js';

const test = suite('jiraic');

function jiraic(files, ...args) {
  const cwd = scratch(files);
  return { ...run('jiraic', args, { cwd }), files: readTree(cwd) };
}

test('--build writes the fragment beside the source, and prints nothing', () => {
  const { status, stdout, stderr, files } = jiraic({ 'a b/水.v2.JIRAI': '<3 Hi' }, '--build', 'a b/水.v2.JIRAI');
  assert.equal([status, stdout, stderr, files['a b/水.v2.html']], [0, '', '', '<h1>Hi</h1>\n']);
});

test('the short flags, and the edition', () => {
  const sources = { 'a.jirai': '_a_' };
  assert.is(jiraic(sources, '-b', 'a.jirai').files['a.html'], '<p><b>a</b></p>\n');
  assert.is(
    jiraic(sources, '-b', 'a.jirai', '--jirai-edition', 'program').files['a.html'],
    '<p><strong>a</strong></p>',
  );
  assert.is(jiraic({ 'a.jirai': '_' }, '-l', 'a.jirai').status, 1);
  assert.match(jiraic({}, '-h').stdout, 'Usage');
  assert.match(jiraic({}, '-v').stdout, /^\d+\./);
});

test('--out may come first, and replaces a file', () => {
  const { files } = jiraic({ 'a.jirai': 'new', 'b.txt': 'old' }, '--out', 'b.txt', '--build', 'a.jirai');
  assert.equal(files, { 'a.jirai': 'new', 'b.txt': '<p>new</p>\n' });
});

test('a warning fails --lint but not --build', () => {
  const sources = { 'a.jirai': 'fine\nsnake_case' };
  const built = jiraic(sources, '--build', 'a.jirai');
  assert.equal([built.status, 'a.html' in built.files], [0, true]);
  assert.match(built.stderr, 'a.jirai:2:6: warning');
  const linted = jiraic(sources, '--lint', 'a.jirai');
  assert.equal([linted.status, linted.stderr, linted.files], [1, built.stderr, sources]);
});

test('--lint is silent for a clean file', () => {
  const { status, stdout, stderr } = jiraic({ 'a.jirai': '_fine_' }, '--lint', 'a.jirai');
  assert.equal([status, stdout, stderr], [0, '', '']);
});

test('--encoding and --safe apply', () => {
  const sources = { 'a.jirai': Buffer.from('>(%[café][][javascript:x])<', 'latin1') };
  const { files } = jiraic(sources, '--build', 'a.jirai', '--encoding', 'windows-1252', '--safe');
  assert.is(files['a.html'], '<p><a href="#">café</a></p>\n');
});

test('--help and --version print on standard output', () => {
  assert.match(jiraic({}, '--help').stdout, 'Usage: jiraic');
  assert.match(jiraic({}, '--version').stdout, /^\d+\.\d+\.\d+/);
});

test('a failure exits 1, says why and changes no file', () => {
  const sources = { 'a.jirai': 'a', 'bad.html': 'earlier', 'bad.jirai': '\n>(%', 'c.ejirai': '' };
  const failures = [
    ['--build bad.jirai', 'bad.jirai:2:1: error'],
    ['--build none.jirai', 'cannot read'],
    ['--build c.ejirai', 'must end in .jirai'],
    ['--build a.jirai --out none/a.html', 'cannot write'],
    ['--build a.jirai --out a.jirai', 'would overwrite the source'],
    ['--build a.jirai --out --lint', '--out needs a value'],
    ['--build a.jirai --build a.jirai', 'given twice'],
    ['--build a.jirai --lint a.jirai', 'either'],
    ['--build a.jirai b', 'unexpected argument b'],
    ['--lint a.jirai --out a.html', '--out needs --build'],
    ['--out a.html', 'either'],
    ['--help --version', 'no other argument'],
  ];
  for (const [args, message] of failures) {
    const { status, stdout, stderr, files } = jiraic(sources, ...args.split(' '));
    assert.equal([status, stdout, files], [1, '', sources], args);
    assert.match(stderr, message);
  }
});

test.run();
