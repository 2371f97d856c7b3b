import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { build, compile, createCompileStream, DIALECTS, toHtml } from '../../dist/index.js';
import { consumer, ROOT, readTree, run, scratch } from '../support/helpers.js';
import { importSource } from '../support/source.js';

const { BUILD_OPTIONS, DOCUMENT_OPTIONS, BUILD_ENTRIES, ...kinds } = await importSource(
  'core/options/table.ts',
  'core/options/kinds.ts',
  'pipeline/options.ts',
);
const test = suite('the table of options');
const ENTRIES = [...Object.entries(DOCUMENT_OPTIONS), ...Object.entries(BUILD_OPTIONS)];
const hintsFor = (options) =>
  compile('<b>a</b>', options)
    .diagnostics.filter(({ code }) => code === 'option-unknown')
    .map(({ hint }) => hint);

test('an option that was meant for safe mode gets a warning, and does not throw', () => {
  const on = 'Safe SAFE saef safeMode safe_mode sanitize sanitise Sanitize sanitizeHtml escapeHtml skipHtml noHTML xss';
  const off = 'html HTML unsafe allowDangerousHtml rawHtml allow_raw_html';
  const cases = [...on.split(' ').map((key) => [key, true]), ...off.split(' ').map((key) => [key, false])];
  for (const [key, value] of cases) {
    assert.equal(hintsFor({ [key]: value }), ['for input that you do not trust, give { safe: true }'], key);
    assert.equal(hintsFor({ [key]: !value }), [], `${key} the other way`);
    assert.equal(hintsFor({ [key]: value, safe: true }), [], `${key} beside safe`);
  }
  for (const dialect of DIALECTS) assert.is(hintsFor({ dialect, sanitize: true }).length, 1, dialect);
});

test('a mistyped option gets a warning that names the right one', () => {
  for (const [options, meant] of [
    [{ standAlone: true }, 'standalone'],
    [{ heading_ids: true }, 'headingIds'],
    [{ fileName: 'a.cmf' }, 'filename'],
    [{ dialet: 'cmf' }, 'dialect'],
    [{ CSS: '' }, 'css'],
  ])
    assert.equal(hintsFor(options), [`did you mean "${meant}"?`]);
});

test("a page's data passes in silence", () => {
  const data = { title: 'A', html: '<p>', sale: true, save: true, highlights: ['a'], alert: 'x', frontMatter: 'a: 1' };
  assert.equal(compile('a', { ...data, constructor: 1, roots: 'a', sanitize: undefined }).diagnostics, []);
});

test('a stream emits the warning, and toHtml, which has no diagnostics, tells the process once', async () => {
  const stream = createCompileStream({ html: false });
  const warning = await new Promise((resolve) => stream.on('warning', resolve).end('a').resume());
  assert.is(warning.code, 'option-unknown');
  const script = "for (const text of 'ab') process.stdout.write(require('millrace').toHtml(text, { sanitize: true }));";
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], { cwd: consumer(), encoding: 'utf8' });
  assert.equal([stdout, stderr.match(/"sanitize" is no option/g).length], ['<p>a</p>\n<p>b</p>\n', 1]);
});

test('a wrong value is refused alike by the library, a flag and the configuration file', async () => {
  const problem = 'must be "manual" or "program"';
  assert.throws(() => toHtml('a', { jiraiEdition: 'third' }), new RegExp(`the option jiraiEdition ${problem}`));
  assert.match(await build({ jiraiEdition: 'third' }).catch(String), problem);
  const cwd = scratch({ 'millrace.config.json': '{ "jiraiEdition": "third" }' });
  assert.match(run('millrace', ['build'], { cwd }).stderr, `1:3: error: "jiraiEdition" ${problem}`);
  assert.match(run('jiraic', ['--lint', 'a.jirai', '--jirai-edition', 'third']).stderr, `--jirai-edition ${problem}`);
});

test("a document's option reaches a build's pages from a key or a flag, and a change of it makes them again", () => {
  const cwd = scratch({ 'a.md': '---\nb: c\n---\n', 'millrace.config.json': '{ "frontMatter": false }' });
  const showsIt = (...flags) => {
    assert.is(run('millrace', ['build', ...flags], { cwd }).status, 0);
    return readTree(path.join(cwd, '_site'))['a.html'].includes('b: c</h2>');
  };
  assert.equal([showsIt(), showsIt('--front-matter'), showsIt('--no-front-matter')], [true, false, true]);
});

test("a given object replaces the configuration file's, except that limits add up", async () => {
  const config = { rhinoClasses: { 'inline-code': 'mono' }, limits: { nesting: 1 } };
  const dir = scratch({ 'millrace.config.json': JSON.stringify(config), 'a.rhino': '%Ia%\n', 'b.md': '> > > b' });
  const { diagnostics } = await build({ dir, rhinoClasses: { sp: 'gap' }, limits: { warnings: 5 } });
  assert.equal(
    diagnostics.map(({ code }) => code),
    ['limit-nesting'],
  );
  assert.match(readTree(path.join(dir, '_site'))['a.html'], '<code class="inline-code">');
});

test('an option that is only a flag is refused as a key', async () => {
  const names = [...BUILD_ENTRIES].filter(([, { flagOnly }]) => flagOnly).map(([name]) => name);
  assert.ok(names.includes('allowExec'));
  for (const name of names) {
    const dir = scratch({ 'millrace.config.json': JSON.stringify({ [name]: true }) });
    assert.is((await build({ dir })).diagnostics[0].message, `"${name}" can be given only as a flag`);
  }
});

test('a list suggests the nearest name, and a switch can take settings', () => {
  const list = kinds.listOf('rivers', ['thames', 'severn']);
  assert.equal([['severn'], ['sevren'], ['x'], 'severn'].map(list.check), [
    undefined,
    'has no "sevren"; did you mean "severn"?',
    'has no "x"; the rivers are thames, severn',
    'must be a list of rivers',
  ]);
  const either = kinds.switchOr(kinds.record((value) => ('bad' in value ? 'it is bad' : undefined)));
  assert.equal([true, {}, { bad: 1 }, 'yes'].map(either.check), [
    undefined,
    undefined,
    'is wrong: it is bad',
    'must be true, false or an object',
  ]);
});

test("help is in the commands, and in none of the library's bundles", () => {
  const texts = ENTRIES.flatMap(([, { flags = [] }]) => flags.map(({ help }) => `help: "${help}`));
  const holdsHelp = (file) => {
    const bundle = fs.readFileSync(path.join(ROOT, 'dist', file), 'utf8').replaceAll('help:"', 'help: "');
    return texts.filter((text) => bundle.includes(text)).length;
  };
  assert.ok(holdsHelp('millrace.cjs') > 20);
  assert.equal(['library.js', 'millrace-library.cjs', 'dialects/gfm.js'].map(holdsHelp), [0, 0, 0]);
});

test('the docs name every option and every flag', () => {
  const docs = Object.values(readTree(path.join(ROOT, 'docs'))).join('');
  const spell = (name) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const missing = ENTRIES.filter(([name]) => !docs.includes(`\`${name}`) && !docs.includes(spell(name)));
  assert.equal(
    missing.map(([name]) => name),
    [],
  );
});

test.run();
