import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, run, scratch } from '../../support/helpers.js';

const page = (text, head = '') =>
  `<!DOCTYPE html><html>${head}<head></head><body><p><span>${text}</span></p></body></html>`;

/** The report on a.md2, from its first issue on, with the folder left out. */
function issuesOf(source, ...flags) {
  const cwd = scratch({ 'a.md2': source });
  const { status, stdout, stderr } = run('merryc', [...flags, 'a.md2', 'a.html'], { cwd });
  assert.equal([status, stderr], [0, '']);
  return stdout.slice(stdout.indexOf('\n\n') + 2).replaceAll(`${cwd}/`, '');
}

const quotesOf = (source) => [...issuesOf(source).matchAll(/^at a\.md2:\d+\n(.*?)\n\n/gms)].map(([, quote]) => quote);

test('a file of any name becomes a page, with the head as it is', () => {
  const cwd = scratch({ notes: 'a', head: '\ufeff<title>é</title>\r\n' });
  const { status, stdout } = run('merryc', ['notes', 'x/y/z.html', '-h', 'head'], { cwd });
  assert.is(status, 0);
  assert.match(stdout, /^# merryc v[\d.]+ is compiling "notes"\.\.\.\n## compilation finished with 0 issues\.\n\n$/);
  assert.is(readTree(cwd)['x/y/z.html'], page('a', '<title>é</title>\n'));
});

test('a folder is mirrored, without other files, links or the output itself', () => {
  const cwd = scratch({ 'b.v2.MD2': 'b', 'a/c.md2': 'c', 'empty/d.txt': '', 'out/old.md2': 'old' });
  fs.symlinkSync('b.v2.MD2', `${cwd}/link.md2`);
  const { status, stdout } = run('merryc', ['.', 'out'], { cwd });
  assert.is(status, 0);
  assert.equal(stdout.match(/".*"/g), ['"a/c.md2"', '"b.v2.MD2"']);
  assert.equal(readTree(`${cwd}/out`), { 'a/c.html': page('c'), 'b.v2.html': page('b'), 'old.md2': 'old' });
  assert.equal(fs.readdirSync(`${cwd}/out`).sort(), ['a', 'b.v2.html', 'empty', 'old.md2']);
});

test('the first error ends the run', () => {
  const files = { 'in/a.md2': 'a', 'in/b.md2': '\n| embed false', 'in/c.md2': '| embed touch ran' };
  const cwd = scratch(files);
  const { status, stderr } = run('merryc', ['in', 'out'], { cwd });
  assert.is(status, 1);
  assert.match(stderr, /^in\/b\.md2:2:3: error: the command "false" exited with status 1/);
  assert.equal(readTree(cwd), { ...files, 'out/a.html': page('a') });
});

test('the report has the layout of the original', () => {
  assert.is(
    issuesOf(`${'a\n'.repeat(8)}${'   b\n'.repeat(5)}\nc [d]{e f}\n`),
    `1. (Warning) This indented block has no blank line before it.
Add a blank line above it.

at a.md2:9
8 | a
    ** a blank line belongs here **
9 |    b
and 4 more line(s)...

2. (Error) This tag holds a space or a line break, and is ignored.
Separate tags with commas.

at a.md2:15
          - the tag starts here
15| c [d]{e f}

`,
  );
});

test('each lint quotes its own lines', () => {
  assert.equal(quotesOf(`a\n\n${'  b\n'.repeat(5)}\n\n\nc\n-- \`\n x\n   \`\` y\n`), [
    '1| a\n2| \n   --- expected 3 spaces\n3|   b\n4|   b\n5|   b\n6|   b\nand 1 more line(s)...',
    '7 |   b\n8 | \n    ** remove the blank lines from here on **\n9 | \n10| \n11| c',
    '    --- every line needs this indent\n12| -- `\n13|  x\n14|    `` y',
    '12| -- `\n13|  x\n14|    `` y',
    '14|    `` y',
  ]);
  assert.equal(quotesOf('-- # a\n[b]{\n*\x1b\n`\nd\ne\n'), [
    '1| -- # a',
    '1| -- # a\n2| [b]{\n3| *\ufffd',
    '3| *\ufffd',
    '4| `\n5| d\nand 1 more line(s)...',
  ]);
});

test('a huge line is quoted only near the lint', () => {
  const [quote] = quotesOf(`${'a'.repeat(5000)}[b]{c d}`);
  const [ruler, line] = quote.split('\n');
  assert.match(line, /^1\| …a{1,200}\[b\]\{c d\}…$/);
  assert.is(ruler.indexOf('-'), line.indexOf('c'));
});

test("a command's standard error follows its directive", () => {
  assert.match(
    issuesOf('`a`{t}\n| rewrite t sh -c "echo careful >&2"'),
    'at a.md2:1\n1| `a`{t}\n\nThis directive ran it:\n\n2| | rewrite t sh -c "echo careful >&2"\n\nIt wrote:\n\ncareful\n\n',
  );
});

test('the warnings of safe mode are issues too', () => {
  assert.match(issuesOf('<br>', '--safe'), /^1\. \(Warning\) Raw HTML was escaped.*\n1\| <br>\n/s);
});

test('faults exit with 1, a bad command line with 2, and neither writes', () => {
  const files = { 'a.html': 'head', 'a.md2': '| embed sleep 100', 'bad.txt': Buffer.from([0x61, 0xe9]) };
  const cwd = scratch(files);
  const before = readTree(cwd);
  const faults = [
    [['gone', 'o'], 1, 'gone: error: cannot read it'],
    [['bad.txt', 'o'], 1, 'invalid-encoding'],
    [['--head=gone', 'a.md2', 'o'], 1, 'gone: error: cannot read it'],
    [['a.md2', 'a.md2'], 1, 'output-is-source'],
    [['-h', 'a.html', '.', '.'], 1, 'output-is-source'],
    [['--safe', 'a.md2', 'o'], 1, 'merry-exec-not-allowed'],
    [['--exec-timeout', '50', 'a.md2', 'o'], 1, 'merry-command-timeout'],
    [['--exec-timeout', 'soon', 'a.md2', 'o'], 2, 'takes a number'],
    [['a.md2'], 2, 'Usage: merryc'],
    [['a.md2', 'o', '-h'], 2, '-h needs a value'],
  ];
  for (const [args, code, message] of faults) {
    const { status, stderr } = run('merryc', args, { cwd });
    assert.is(status, code);
    assert.match(stderr, message);
  }
  assert.equal(readTree(cwd), before);
});

test('help and the version go to standard output', () => {
  assert.match(run('merryc', ['--help']).stdout, /^Usage: merryc .*Example:/s);
  assert.match(run('merryc', ['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
});

test.run();
