import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT, readTree, run, scratch } from '../support/helpers.js';
import { importSource } from '../support/source.js';

const cli = await importSource(
  'cli/quick-parser.ts',
  'cli/full-parser.ts',
  'cli/specs.ts',
  'cli/tool-names.ts',
  'cli/starters.ts',
  'cli/progress.ts',
);
const { version, bin } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json')));
const test = suite('the other commands');

test('whatever the quick parser accepts, yargs reads alike', async () => {
  const words = [
    'build',
    'check',
    'serve',
    'a.md',
    '-',
    '007',
    '1e3',
    'true',
    'a b',
    '"q"',
    '-o',
    '--out',
    '--from',
    'commonmark',
    '-s',
    '--safe',
    '-j',
    '--shard',
    '1/2',
    '-q',
    '--format',
    'json',
    '--no-alerts',
    '--include',
    '--',
  ];
  let accepted = 0;
  const property = fc.asyncProperty(fc.array(fc.constantFrom(...words), { maxLength: 5 }), async (args) => {
    const quick = cli.parseQuickly(args);
    if (quick === undefined) return;
    accepted++;
    const full = await cli.parseFully(args);
    assert.equal([full.spec.name, full.operands, full.flags], [quick.spec.name, quick.operands, quick.flags]);
  });
  await fc.assert(property, { seed: 9, numRuns: 2000 });
  assert.ok(accepted > 300, `${accepted} accepted`);
  for (const args of [[], ['a.md'], ['build', 'docs', '-o', 'out']]) assert.ok(cli.parseQuickly(args));
});

test('every command has help with an example, and there is a version and completion', () => {
  for (const { name, examples } of [cli.COMPILE, ...cli.COMMANDS])
    assert.match(run('millrace', [name, '--help'].filter(Boolean)).stdout, examples[0][0]);
  assert.is(run('millrace', ['--version']).stdout, `${version}\n`);
  assert.match(run('millrace', ['completion']).stdout, '--get-yargs-completions');
  assert.match(run('millrace', ['--get-yargs-completions', 'millrace', 'build', '--ch']).stdout, '--check-links');
});

test('each tool is also a command of millrace', () => {
  assert.equal(['millrace', ...Object.keys(cli.TOOLS)], Object.keys(bin));
  for (const tool of Object.keys(cli.TOOLS)) {
    const args = [tool === 'mandy' ? 'help' : '--help'];
    const { status, stdout } = run('millrace', [tool, ...args]);
    assert.equal([status, stdout], [0, run(tool, args).stdout]);
    assert.match(stdout, tool);
  }
});

test('build ends with one line on standard error, which --quiet leaves out', () => {
  const cwd = scratch({ 'a.md': 'a', 'b.txt': 'b' });
  const { stdout, stderr } = run('millrace', ['build'], { cwd });
  assert.is(stdout, '');
  assert.match(stderr, /^Built 1 page and 1 other file into _site in [\d.]+ m?s \(2 written\)\n$/);
  for (let again = 0; again < 2; again++)
    assert.is(run('millrace', ['build', '-q', '--report', 'r/report.json'], { cwd }).stderr, '');
  const { timings, ...report } = JSON.parse(fs.readFileSync(path.join(cwd, 'r/report.json')));
  assert.equal(
    [report.version, report.pages, report.copied, report.changed, Object.keys(timings)],
    [1, 1, 1, [], ['plan', 'compile', 'links', 'total']],
  );
});

test('progress is a bar on a terminal, and a line now and then in a log', () => {
  const shown = (isBar) => {
    const { uptime } = process;
    const { writeSync } = fs;
    let [seconds, text] = [0, ''];
    process.uptime = () => seconds;
    fs.writeSync = (_, bytes) => {
      text += Buffer.from(bytes);
      return bytes.length;
    };
    try {
      const progress = new cli.Progress(isBar);
      for (seconds = 1; seconds <= 4; seconds++) progress.update(seconds * 1000, 10_000);
      progress.end();
    } finally {
      Object.assign(process, { uptime });
      Object.assign(fs, { writeSync });
    }
    return text;
  };
  assert.is(shown(false), '3,000/10,000 files, 1,000/s, 7 s left\n');
  assert.ok(shown(true).endsWith('\r\x1b[K[########------------] 4,000/10,000 files, 1,000/s, 6 s left\r\x1b[K'));
});

test('check reports as text, JSON or annotations, and writes nothing', () => {
  const files = { 'docs/a,b.jirai': 'ok\n100% a_b', 'docs/c.jmu': '"a" >~< no', 'docs/fine.md': 'a', 'docs/x.png': '' };
  const cwd = scratch(files);
  const check = (...args) => run('millrace', ['check', ...args], { cwd });
  const text = check('docs');
  assert.equal([text.status, text.stdout], [1, '']);
  assert.match(text.stderr, /^docs\/a,b.jirai:2:7: warning.*^docs\/c.jmu:1:9: error.*^1 error, 1 warning\n$/ms);
  const json = JSON.parse(check('docs', 'none.md', '--format', 'json').stdout);
  assert.equal(
    json.map(({ severity, file, line }) => [severity, file, line]),
    [
      ['warning', 'docs/a,b.jirai', 2],
      ['error', 'docs/c.jmu', 1],
      ['error', 'none.md', 0],
    ],
  );
  assert.match(
    check('docs', '--format', 'github').stdout,
    /^::warning file=docs\/a%2Cb.jirai,line=2,col=7,title=jirai-[^\n]*\n::error file=docs\/c.jmu,line=1,[^\n]*\n$/,
  );
  assert.equal(
    [check('docs/a,b.jirai').status, check('docs/a,b.jirai', '--strict').status, check('docs/fine.md').stderr],
    [0, 1, ''],
  );
  assert.equal(readTree(cwd), files);
});

test('check takes a project as a whole, wherever it is', () => {
  const cwd = scratch({
    'story/start.campfire': '$begin start\n%{on}(next)\n$end\n',
    'story/more.campfire': '$begin next\n$end\n$begin lost\n$end\n',
  });
  for (const target of ['.', 'story', 'story/start.campfire']) {
    const found = JSON.parse(run('millrace', ['check', target, '--format', 'json'], { cwd }).stdout);
    assert.equal(
      found.map(({ severity, file, line }) => [severity, file, line]),
      [['warning', 'story/more.campfire', 3]],
    );
  }
  assert.equal(fs.readdirSync(path.join(cwd, 'story')).sort(), ['more.campfire', 'start.campfire']);
});

for (const [kind, { command, page }] of Object.entries(cli.STARTERS)) {
  test(`init ${kind} starts a project that builds with no warning`, () => {
    const cwd = scratch();
    assert.match(run('millrace', ['init', kind], { cwd }).stderr, command);
    const [tool, ...args] = command.split(' ');
    const { status, stderr } = run(tool, args, { cwd });
    assert.is(status, 0, stderr);
    assert.not.match(stderr, 'warning');
    assert.match(fs.readFileSync(path.join(cwd, page), 'utf8'), /My (site|notes|page|story|project)/);
  });
}

test('init never overwrites, and suggests a kind', () => {
  const cwd = scratch({ 'site/guide/writing.md': 'mine' });
  assert.is(run('millrace', ['init', 'gfm', 'site'], { cwd }).status, 1);
  assert.equal(readTree(cwd), { 'site/guide/writing.md': 'mine' });
  assert.match(run('millrace', ['init', 'mandi'], { cwd }).stderr, 'did you mean "mandy"');
  assert.match(run('millrace', ['init'], { cwd }).stderr, 'markdown, cmf');
});

test.run();
