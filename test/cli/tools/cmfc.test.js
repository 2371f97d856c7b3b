import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, run, scratch } from '../../support/helpers.js';

const test = suite('cmfc');
const SOURCE = 'DOC-TITLE T\na';

const page = (style = '', values = '', body = '<p>a</p>\n') =>
  `<!DOCTYPE html>\n<html>\n<head>\n<meta charset="UTF-8">\n<title>T</title>\n${style}${values}` +
  `<div class="doc-title">T</div>\n</head>\n<body>\n${body}</body>\n</html>\n`;

/** Runs the command in a new folder that holds a.cmf and `files`. */
function cmfc(args, files) {
  const cwd = scratch({ 'a.cmf': SOURCE, ...files });
  return { ...run('cmfc', args, { cwd }), files: readTree(cwd) };
}

function assertFails({ status, stdout, stderr }, message) {
  assert.equal({ status, stdout }, { status: 1, stdout: '' });
  assert.match(stderr, message);
}

test('writes a page to standard output', () => {
  const { status, stdout, stderr } = cmfc(['a.cmf']);
  assert.equal({ status, stdout, stderr }, { status: 0, stdout: page(), stderr: '' });
});

test('-o replaces a file, silently', () => {
  const { status, stdout, stderr, files } = cmfc(['a.cmf', '-oa.html'], { 'a.html': 'old' });
  assert.equal([status, stdout, stderr], [0, '', '']);
  assert.equal(files, { 'a.cmf': SOURCE, 'a.html': page() });
});

test('-o changes nothing on a failure, makes no folder and spares the sources', () => {
  const broken = cmfc(['-o', 'a.html', 'a.cmf'], { 'a.cmf': `${SOURCE}\n\n=======`, 'a.html': 'old' });
  assertFails(broken, 'a.cmf:4:1');
  assert.is(broken.files['a.html'], 'old');
  assertFails(cmfc(['-o', 'out/a.html', 'a.cmf']), 'out/a.html');
  const onSource = cmfc(['-o', 'a.cmf', 'a.cmf']);
  assertFails(onSource, 'output-is-source');
  assert.is(onSource.files['a.cmf'], SOURCE);
});

test('-d gives its values and its raw mode, but not its blocks', () => {
  const files = { d: 'DOC-TITLE other\nDOC-AUTHOR *A*\ndropped\n\nDOC-RAW-TEXT 1\n', 'a.cmf': 'DOC-TITLE T\n<hr>' };
  const expected = page('', '<div class="doc-author"><i>A</i></div>\n', '<p><hr></p>\n');
  assert.is(cmfc(['-d', 'd', 'a.cmf'], files).stdout, expected);
});

test('-d can supply the title, and has errors of its own', () => {
  assert.is(cmfc(['-d', 'd', 'a.cmf'], { d: 'DOC-TITLE T', 'a.cmf': 'a' }).stdout, page());
  assertFails(cmfc(['-d', 'd', 'a.cmf'], { d: '\nDOC-COLOUR red' }), 'd:2:1');
});

test('-s puts UTF-8 in as it is, even when it is empty', () => {
  for (const css of ['', 'a > b { content: "é" }\r\n']) {
    assert.is(cmfc(['-s', 's', 'a.cmf'], { s: css }).stdout, page(`<style>${css}</style>\n`));
  }
});

test('-s decodes a stylesheet however it was saved, or refuses it', () => {
  const css = 'p::after { content: "é" }';
  const expected = page(`<style>${css}</style>\n`);
  assert.is(cmfc(['-ss', 'a.cmf'], { s: `\ufeff${css}` }).stdout, expected);
  assert.is(cmfc(['-ss', 'a.cmf'], { s: Buffer.from(`\ufeff${css}`, 'utf16le') }).stdout, expected);
  const legacy = { s: Buffer.from(css, 'latin1') };
  assert.is(cmfc(['-ss', '--encoding', 'windows-1252', 'a.cmf'], legacy).stdout, expected);
  assertFails(cmfc(['-ss', 'a.cmf'], legacy), /^s:1:22.*invalid-encoding/);
});

test('-A dumps every kind of node', () => {
  const source = 'DOC-TITLE T\n==*h*\n\np\nq\n      r\n\n```\n\n```\n!()i\n[^n]f\n\n*a\n***b\n\n#c\n\n---\n|d||\n---\n';
  const dump = [
    'NT_ROOT: 0',
    '  NT_TITLE: 2 <i>h</i>',
    '  NT_PARAGRAPH: 0 p\nq',
    '  NT_BLOCKQUOTE: 0 r',
    '  NT_LONG_CODE: 0 ',
    '  NT_IMAGE: 0 i',
    '  NT_FOOTNOTE: 0 n f',
    '  NT_U_LIST: 0',
    '    NT_LIST_ITEM: 1 a',
    '    NT_LIST_ITEM: 3 b',
    '  NT_O_LIST: 0',
    '    NT_LIST_ITEM: 1 c',
    '  NT_TABLE: 0',
    '    NT_TABLE_ROW: 0',
    '      NT_TABLE_ITEM: 0 d',
    '      NT_TABLE_ITEM: 0 ',
  ];
  assert.is(cmfc(['-Ao', 'dump', 'a.cmf'], { 'a.cmf': source }).files.dump, `${dump.join('\n')}\n`);
});

test('-A still needs a title and the stylesheet', () => {
  assertFails(cmfc(['-A', 'a.cmf'], { 'a.cmf': 'a' }), 'cmf-no-title');
  assertFails(cmfc(['-A', '-s', 'gone.css', 'a.cmf']), 'gone.css');
});

test('- is a file, and -- ends the options', () => {
  assert.is(cmfc(['-'], { '-': SOURCE }).stdout, page());
  assert.is(cmfc(['--', '-A'], { '-A': SOURCE }).stdout, page());
});

test('-h and --version need no file', () => {
  const help = cmfc(['-h', '-z']);
  assert.is(help.status, 0);
  for (const flag of 'Adhos') assert.match(help.stdout, `\n  -${flag} `);
  assert.match(cmfc(['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
});

test('only an unknown option or a missing value prints the usage', () => {
  for (const args of [
    ['-z', 'a.cmf'],
    ['a.cmf', '-o'],
  ]) {
    const { status, stdout, stderr } = cmfc(args);
    assert.is(status, 1);
    assert.match(stdout, /^Usage: cmfc/);
    assert.match(stderr, /^cmfc: .*-[zo]/);
  }
  assertFails(cmfc(['-ox', '-oy', 'a.cmf']), '-o is given twice');
  assertFails(cmfc([]), 'exactly one FILE');
  assertFails(cmfc(['a.cmf', 'a.cmf']), 'exactly one FILE');
});

test('--safe applies to docdata too, and its warnings do not fail the run', () => {
  const { status, stdout, stderr } = cmfc(['--safe', '-dd', 'a.cmf'], { d: 'DOC-RAW-TEXT 1\nDOC-AUTHOR <b>' });
  assert.equal([status, stdout], [0, page('', '<div class="doc-author">&lt;b&gt;</div>\n')]);
  assert.match(stderr, /^d:2:12: warning.*safe-html/);
});

test.run();
