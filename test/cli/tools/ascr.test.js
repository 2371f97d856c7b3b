import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../../dist/index.js';
import { readTree, run, scratch, writeTree } from '../../support/helpers.js';

const test = suite('ascr');
const ascr = (cwd, ...args) => run('ascr', args, { cwd });
const project = (header, files) => scratch({ 'in/a.ascr': `${header}\n# a`, 'out/.keep': '', ...files });

/** Builds a project's page, and returns what was said and the stylesheets that are beside it. */
function build(cwd) {
  const { status, stderr } = ascr(cwd, 'in/a.ascr', 'out/a.html');
  assert.is(status, 0, stderr);
  const { '.keep': _keep, 'a.html': _page, ...styles } = readTree(path.join(cwd, 'out'));
  return { stderr, styles };
}

test('writes the page and the one stylesheet that it links', () => {
  const source = '@style: notes\n@darkmode: 1\né';
  const cwd = scratch({ 'my notes.ASCR': Buffer.from(`\ufeff${source}`, 'utf16le') });
  const { status, stdout, stderr } = ascr(cwd, 'my notes.ASCR', 'a.html');
  assert.equal([status, stderr], [0, '']);
  assert.match(stdout, /^Wrote a\.html in \d+\.\d\dms\n$/);
  const files = readTree(cwd);
  assert.equal(Object.keys(files), ['a.html', 'my notes.ASCR', 'themes/notes/dark.css']);
  assert.is(files['a.html'], toHtml(source, { dialect: 'annascript', standalone: true }));
  assert.match(files['themes/notes/dark.css'], '"notes", dark');
});

test("a user's theme beside the source wins over the bundled one", () => {
  const cwd = project('@style: retro', { 'in/themes/retro/light.css': 'mine' });
  assert.equal(build(cwd), { stderr: '', styles: { 'themes/retro/light.css': 'mine' } });
});

test("a user's file beside the output is never replaced", () => {
  const cwd = project('@style: own', { 'out/themes/own/light.css': 'mine' });
  assert.equal(build(cwd), { stderr: '', styles: { 'themes/own/light.css': 'mine' } });
  writeTree(cwd, { 'in/themes/own/light.css': 'newer' });
  const { stderr, styles } = build(cwd);
  assert.equal(styles, { 'themes/own/light.css': 'mine' });
  assert.match(stderr, 'annascript-stylesheet-kept');
});

test('an unknown style gets the default and a warning, until the user makes it', () => {
  const cwd = project('@style: forrest');
  for (const { stderr, styles } of [build(cwd), build(cwd)]) {
    assert.match(stderr, /annascript-unknown-style.*did you mean "forest"/s);
    assert.match(styles['themes/forrest/light.css'], '"default", light');
  }
  writeTree(cwd, { 'in/themes/forrest/light.css': 'mine' });
  assert.equal(build(cwd), { stderr: '', styles: { 'themes/forrest/light.css': 'mine' } });
});

test('a style that is a path makes no file', () => {
  const cwd = project('@style: ../../elsewhere');
  assert.match(build(cwd).stderr, 'annascript-style-name');
  assert.equal(Object.keys(readTree(cwd)), ['in/a.ascr', 'out/.keep', 'out/a.html']);
});

test("nothing is written through a link that leaves the page's folder", () => {
  const cwd = project('', { 'other/.keep': '' });
  fs.symlinkSync('../other', path.join(cwd, 'out/themes'));
  assert.match(build(cwd).stderr, 'annascript-stylesheet-kept');
  assert.equal(fs.readdirSync(path.join(cwd, 'other')), ['.keep']);
});

test('a fault exits with 1 and changes nothing', () => {
  const files = { 'a.ascr': 'a', 'a.html': 'old', 'bad.ascr': 'a\n:: b', 'latin.ascr': Buffer.from('é!', 'latin1') };
  const cwd = scratch(files);
  const before = readTree(cwd);
  const faults = {
    'bad.ascr a.html': 'bad.ascr:2:3: error: macro name expected',
    'latin.ascr a.html': 'invalid-encoding',
    'gone.ascr a.html': 'gone.ascr: error',
    'a.ascr gone/a.html': 'io-write',
    'a.ascr a.ascr': 'output-is-source',
    'a.ascr': 'Usage: ascr',
  };
  for (const [args, message] of Object.entries(faults)) {
    const { status, stdout, stderr } = ascr(cwd, ...args.split(' '));
    assert.equal([status, stdout], [1, ''], args);
    assert.match(stderr, message);
  }
  assert.equal(readTree(cwd), before);
});

test('a surplus argument or an unknown flag exits with 2, and help with 0', () => {
  const cwd = scratch();
  assert.is(ascr(cwd, 'a', 'b', 'c').status, 2);
  assert.is(ascr(cwd, '-x', 'a', 'b').status, 2);
  const help = ascr(cwd, '--help');
  assert.equal([help.status, help.stdout.split('\n')[0]], [0, 'Usage: ascr [options] INPUT OUTPUT']);
  assert.match(ascr(cwd, '--version').stdout, /^\d+\.\d+\.\d+\n$/);
});

test.run();
