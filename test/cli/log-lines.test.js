import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { run, scratch } from '../support/helpers.js';

const test = suite("users' text in logs");

const ODD = 'a\n::error::x\x1b[2J\x9b\x7f\u2028\u202e\r';
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028\u202e]/u;
const BAD_PAGE = 'DOC-TITLE t\n=======\x1b[2J\x9b';

function assertTame(command, args, cwd) {
  const { stdout, stderr } = run(command, args, { cwd });
  const log = stdout + stderr;
  assert.match(log, '::error::x', `${command} ${args[0]} does not quote it`);
  assert.not.match(log, /^\s*::error::x/m, log);
  assert.not.match(log, UNPRINTABLE, JSON.stringify(log));
  return stdout;
}

test('a name stays on its line in every command', () => {
  const files = { [`${ODD}.cmf`]: BAD_PAGE, [`${ODD}.rhino`]: 'no header', [`${ODD}.md2`]: '[b]{', 'ok.ascr': 'a' };
  const cwd = scratch({ ...files, [`${ODD}.jirai`]: '*', '::error::x.cmf': BAD_PAGE });
  for (const [command, ...args] of [
    ['millrace', `${ODD}.cmf`],
    ['millrace', 'build', '.', '-o', ODD],
    ['millrace', 'check', '.'],
    ['millrace', 'init', 'markdown', `new/${ODD}`],
    ['millrace', 'build', '.', ODD],
    ['cmfc', `${ODD}.cmf`],
    ['cmfc', `--${ODD}`],
    ['rhino', `${ODD}.rhino`],
    ['rhino', `${ODD}.gone`],
    ['merryc', `${ODD}.md2`, 'out.html'],
    ['ascr', 'ok.ascr', `${ODD}.html`],
    ['jiraic', '--lint', `${ODD}.gone`],
    ['mmu2html', '-c', `${ODD}.ini`],
    ['mandy', ODD],
    ['campfire', ODD],
  ])
    assertTame(command, args, cwd);
});

test('so does a link, and a key of the configuration', () => {
  const cwd = scratch({
    'a/a.md': `[x](${encodeURIComponent(ODD)}.md)`,
    'b/millrace.config.json': JSON.stringify({ [ODD]: 1 }),
  });
  assertTame('millrace', ['build', 'a', '--check-links', '--safe'], cwd);
  assertTame('millrace', ['build', 'b'], cwd);
});

test('annotations and JSON hold no control characters, and JSON keeps the true name', () => {
  const cwd = scratch({ [`${ODD}.cmf`]: BAD_PAGE });
  const json = assertTame('millrace', ['check', '.', '--format', 'json'], cwd);
  assert.is(JSON.parse(json)[0].file, `${ODD}.cmf`);
  const { stdout } = run('millrace', ['check', '.', '--format', 'github'], { cwd });
  assert.match(stdout, /^::error file=a%0A%3A%3Aerror[^\n]*\n$/);
  assert.not.match(stdout, UNPRINTABLE);
});

test.run();
