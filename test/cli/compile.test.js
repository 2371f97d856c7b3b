import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { binOf, readTree, run, scratch, testWith } from '../support/helpers.js';

const test = suite('millrace FILE');
const MILLRACE = `"${process.execPath}" "${binOf('millrace')}"`;

function shell(command, cwd) {
  return spawnSync('bash', ['-o', 'pipefail', '-c', command], { cwd, encoding: 'utf8', timeout: 60_000 });
}

function onTerminal(command, cwd, env) {
  return spawnSync('script', ['-qec', command, '/dev/null'], {
    cwd,
    encoding: 'utf8',
    timeout: 60_000,
    env: { ...process.env, TERM: 'xterm', NO_COLOR: '', ...env },
  });
}

test('standard input goes to standard output, and the extension picks the dialect', () => {
  const cwd = scratch({ 'my page.CMF': '=a', 2031: '# a' });
  for (const [args, input] of [
    [[], '# a'],
    [['-'], '# a'],
    [['--from=cmf', '-'], '=a'],
    [['my page.CMF']],
    [['--', '2031']],
  ]) {
    const { status, stdout, stderr } = run('millrace', args, { input, cwd });
    assert.equal([status, stdout, stderr], [0, '<h1>a</h1>\n', ''], args.join(' '));
  }
});

test('-o writes a page only on success, and never over its source', () => {
  const cwd = scratch({ 'a.md': '# a', 'bad.cmf': 'ok\n\n=======', 't.html': '[{{title}}]{{content}}' });
  assert.is(run('millrace', ['a.md', '--template', 't.html', '--heading-ids', '-o', 'x/a.html'], { cwd }).status, 0);
  assert.is(run('millrace', ['bad.cmf', '-o', 'x/a.html'], { cwd }).status, 1);
  assert.is(run('millrace', ['-f', 'cmf', '-o', 'x/a.html'], { cwd, input: 'ok\n\n=======' }).status, 1);
  assert.equal(readTree(path.join(cwd, 'x')), { 'a.html': '[a]<h1 id="a">a</h1>\n' });
  assert.match(run('millrace', ['a.md', '-o', './a.md'], { cwd }).stderr, '[output-is-source]');
  assert.match(run('millrace', ['a.md', '-o', '/dev/full'], { cwd }).stderr, 'no space left');
});

test('an annaScript page written to a file gets its stylesheet', () => {
  const cwd = scratch({ 'a.ascr': '@style: forest\na' });
  run('millrace', ['a.ascr', '-s', '-o', 'x/a.html'], { cwd });
  assert.equal(Object.keys(readTree(path.join(cwd, 'x'))), ['a.html', 'themes/forest/light.css']);
});

test('a diagnostic has the place, the line with a caret, a code and a hint, and no stack trace', () => {
  const cwd = scratch({ 'a.md': Buffer.concat([Buffer.from('ok\n\t水\x1b '), Buffer.from([0xe9, 0x0a])]) });
  const { status, stdout, stderr } = run('millrace', ['a.md'], { cwd });
  assert.equal([status, stdout], [1, '']);
  assert.match(
    stderr,
    /^a\.md:2:5: error: the byte 0xE9 .* \[invalid-encoding\]\n 2 \| \t水\ufffd \ufffd\n {3}\| \t {4}\^\n {2}hint: .*--encoding windows-1252\n$/,
  );
  assert.is(run('millrace', ['a.md', '--encoding', 'windows-1252'], { cwd }).status, 0);
});

test('of a huge line, only the part near the fault is shown', () => {
  const { stderr } = run('millrace', ['-f', 'rhino'], { input: `${'a'.repeat(100_000)}%*x$ ${'b'.repeat(100_000)}` });
  const [, excerpt, caret] = stderr.split('\n');
  assert.ok(stderr.length < 1000);
  assert.is(excerpt[caret.indexOf('^')], '$');
});

test('the caret allows for characters that are drawn wide, or with no width', () => {
  const { stderr } = run('millrace', ['--from', 'rhino'], { input: '日本✅e\u0301 $' });
  assert.is(stderr.split('\n')[2], `   | ${' '.repeat(9)}^`);
});

test('warnings go to standard error, and do not fail', () => {
  const { status, stdout, stderr } = run('millrace', ['--safe'], { input: 'a <b>' });
  assert.equal([status, stdout], [0, '<p>a &lt;b&gt;</p>\n']);
  assert.match(stderr, '<stdin>:1:3: warning:');
});

test('a file that cannot be read gives 1, and wrong usage 2', () => {
  const cwd = scratch({ 'docs/a.md': '' });
  const cases = [
    [['none.md'], 1, 'none.md: error: cannot read it: no such file'],
    [['docs'], 1, 'millrace build docs'],
    [['biuld'], 2, 'did you mean "build"'],
    [['serv', 'docs'], 2, 'did you mean "serve"'],
    [['--from', 'jira'], 2, 'did you mean "jirai"'],
    [['--from', 'markdown'], 2, 'did you mean "gfm"'],
    [['--standalon'], 2, 'did you mean "--standalone"'],
    [['-o'], 2, 'Not enough arguments'],
    [['-o', 'a', '-o', 'b'], 2, 'given twice'],
    [['a.md', 'b.md'], 2, 'unexpected argument "b.md"'],
    [['--encoding', 'morse'], 2, 'unknown encoding'],
    [['--max-nesting', 'deep'], 2, 'a number above 0'],
    [['build', '--shard', '0/2'], 2, '--shard must be I/N'],
    [['build', '--jobs', '0'], 2, '--jobs must be'],
    [['check'], 2, 'check needs PATH'],
    [['check', 'docs', '--format', 'xml'], 2, 'Invalid values'],
    [['serve', '--port', '99999'], 2, '--port must be'],
  ];
  for (const [args, expected, message] of cases) {
    const { status, stdout, stderr } = run('millrace', args, { cwd, input: '' });
    assert.equal([status, stdout], [expected, ''], args.join(' '));
    assert.match(stderr, message);
    assert.not.match(stderr, /\n +at /);
  }
});

test('a flag changes a limit', () => {
  assert.match(run('millrace', ['--max-nesting', '2'], { input: '> > > a' }).stderr, '[limit-nesting]');
});

test('head ends it quietly, and a slow reader gets every byte', () => {
  const cwd = scratch({ 'a.cmf': 'word\n\n'.repeat(500_000) });
  const cut = shell(`${MILLRACE} a.cmf | head -n 1`, cwd);
  assert.equal([cut.status, cut.stdout, cut.stderr], [0, '<p>word</p>\n', '']);
  assert.is(Number(shell(`${MILLRACE} a.cmf | (sleep 0.5; wc -c)`, cwd).stdout), 500_000 * 12);
});

test('pipes that were left non-blocking lose nothing', () => {
  const preload = path.join(scratch({ 'p.cjs': 'process.stdin.pause(); process.stdout;' }), 'p.cjs');
  const command = `(sleep 0.4; yes 'word\n' | head -n 200000; true) | NODE_OPTIONS="-r ${preload}" ${MILLRACE} -f cmf | (sleep 0.8; wc -c)`;
  assert.is(Number(shell(command).stdout), 100_000 * 12);
});

test('the first block comes out before the input ends', async () => {
  const child = spawn(process.execPath, [binOf('millrace'), '-f', 'cmf']);
  child.stdin.write('one\n\n');
  assert.is(String((await once(child.stdout, 'data'))[0]), '<p>one</p>\n');
  child.stdin.end();
  await once(child, 'exit');
});

test('Ctrl-C leaves no temporary file', async () => {
  const cwd = scratch();
  const child = spawn(process.execPath, [binOf('millrace'), '-o', 'a.html'], { cwd });
  child.stdin.write('one\n\n');
  while (Object.values(readTree(cwd)).join('') === '') await sleep(10);
  child.kill('SIGINT');
  assert.equal([await once(child, 'exit'), fs.readdirSync(cwd)], [[null, 'SIGINT'], []]);
});

testWith(test, 'script', 'on a terminal: help when bare, and colour unless NO_COLOR is set', () => {
  const cwd = scratch({ 'a.cmf': '=======' });
  assert.match(onTerminal(MILLRACE, cwd).stdout, 'Usage: millrace');
  assert.match(onTerminal(`${MILLRACE} a.cmf`, cwd).stdout, '\x1b[31merror:');
  assert.not.match(onTerminal(`${MILLRACE} a.cmf`, cwd, { NO_COLOR: '1' }).stdout, '\x1b');
});

testWith(test, 'bash', 'a redirected file is added to, and is never the source', () => {
  const cwd = scratch({ 'a.md': 'a', 'all.html': 'before\n' });
  const shell = (command) => spawnSync('bash', ['-c', command], { cwd, encoding: 'utf8' });
  assert.is(shell(`{ ${MILLRACE} a.md -o /dev/stdout; echo after; } >> all.html`).status, 0);
  for (const input of ['a.md', '< a.md'])
    assert.match(shell(`${MILLRACE} ${input} >> a.md`).stderr, 'output-is-source');
  assert.equal(readTree(cwd), { 'a.md': 'a', 'all.html': 'before\n<p>a</p>\nafter\n' });
  assert.is(run('millrace', ['a.md', '-o', '/dev/stdout'], { cwd }).stdout, '<p>a</p>\n');
});

test('-o with the name of a folder makes no file of that name', () => {
  const cwd = scratch({ 'a.md': 'a' });
  const { status, stderr } = run('millrace', ['a.md', '-o', 'site/'], { cwd });
  assert.is(status, 1);
  assert.match(stderr, 'names a folder');
  assert.equal(fs.readdirSync(cwd), ['a.md']);
});

test.run();
