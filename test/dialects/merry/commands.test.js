import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, toHtml } from '../../../dist/index.js';
import { scratch, streamed } from '../../support/helpers.js';

const EXEC = { dialect: 'merry', allowExec: true };

function failureOf(source, options) {
  const { code, line, message } = compile(source, { ...EXEC, ...options }).diagnostics.at(-1);
  return `${code} ${line}: ${message}`;
}

test('rewrite gives a command the text, and no shell sees it or the arguments', () => {
  assert.is(toHtml('```\n$(a)\n;b\n```{up}\n| rewrite up tr a-z A-Z', EXEC), '$(A)\n;B');
  assert.is(toHtml('| embed printf "%s|" $HOME "a b" * ""', EXEC), '$HOME|a b|*||');
});

test('commands run once a use, in the order of the uses, in the folder of the source', async () => {
  const source =
    '`a`{x,x}\n| embed sh -c "printf e >> log"\n`b`{y,x}\n\n| rewrite y tee -a log\n| rewrite x tee -a log\n';
  for (const compileIn of [(options) => toHtml(source, options), (options) => streamed(source, 1, options)]) {
    const folder = scratch();
    assert.is(await compileIn({ ...EXEC, filename: path.join(folder, 'a.md2') }), '<p>a</p><p>b</p>');
    assert.is(fs.readFileSync(path.join(folder, 'log'), 'utf8'), 'aeb');
  }
});

test('a large input flows while the output does, and need not be read', () => {
  const text = 'line\n'.repeat(400_000);
  assert.is(toHtml(`\`\n${text}\`{t}\n| rewrite t cat`, EXEC), text.trimEnd());
  assert.is(toHtml(`\`\n${text}\`{t}\n| rewrite t printf done`, EXEC), 'done');
});

test('without allowExec, or in safe mode, nothing runs', () => {
  const folder = scratch();
  for (const options of [{ allowExec: false }, { safe: true }]) {
    for (const directive of ['embed', 'rewrite unused']) {
      const failure = failureOf(`a\n| ${directive} touch ran`, { ...options, filename: path.join(folder, 'a.md2') });
      assert.match(failure, /^merry-exec-not-allowed 2: .*allowExec.*--allow-exec/);
    }
  }
  assert.equal(fs.readdirSync(folder), []);
});

test('a command that fails or cannot start is an error at the tag', () => {
  const filename = path.join(scratch({ plain: '' }), 'a.md2');
  const failures = {
    'sh -c "echo why >&2; exit 3"': 'failed 2: the command "sh" exited with status 3: why',
    'sh -c "kill -TERM $$"': 'failed 2: the command "sh" was ended by SIGTERM',
    'no-such-millrace-filter': 'start 2: the command "no-such-millrace-filter" cannot start: it is not on the PATH',
    './gone': 'start 2: the command "./gone" cannot start: there is no such file',
    './plain': 'start 2: the command "./plain" cannot start: it is not executable',
    '""': 'start 2: the command "" cannot start: its name is empty or a word holds a NUL',
  };
  for (const [command, expected] of Object.entries(failures)) {
    assert.is(failureOf(`a\n\`b\`{t}\n| rewrite t ${command}`, { filename }), `merry-command-${expected}`);
  }
  assert.match(failureOf('| embed cat', { filename: `${filename}/b.md2` }), 'there is no folder');
});

test('a command that hangs or floods is stopped', () => {
  const timeout = 'merry-command-timeout 1: the command "sleep" did not finish in 50 ms';
  assert.is(failureOf('| embed sleep 100', { execTimeout: 50 }), timeout);
  assert.match(failureOf('| embed yes', { limits: { heldBytes: 80_000 } }), /^merry-command-output 1: .* 10000 bytes/);
  assert.is(toHtml('| embed printf a', { ...EXEC, execTimeout: Infinity, limits: { heldBytes: Infinity } }), 'a');
  assert.throws(() => toHtml('', { ...EXEC, execTimeout: 0 }), /execTimeout must be/);
});

test('standard error from a command that succeeds is a warning', () => {
  const warning = 'merry-command-stderr 1: the command "sh" wrote to standard error: note';
  assert.is(failureOf('| embed sh -c "echo note >&2"'), warning);
  assert.match(failureOf('| embed sh -c "seq 1000 >&2"'), /standard error: …[\d\n]{495}\n1000$/);
});

test.run();
