import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { built, campfire, cards } from '../../dialects/campfire/support.js';
import { readTree, run, scratch } from '../../support/helpers.js';
import { findScript } from '../../support/script-check.js';

const test = suite('the campfire command');
const STORY = {
  'start.campfire': `$set @title = Tale\n${cards({ start: '%{in}(the inn?)', 'the inn?': '%{out}(start)' })}`,
};
const START_CARD = /<div class="campfire-card start-card".*?<\/div>\n/s;
const SCRIPT = '<script src="campfire.js"></script>\n';
const CONTAINER = '<div id="campfire-card-container">';

/** The first page, with the styles and the start card as single words. */
function skeletonOf(files) {
  const page = readTree(built({ ...STORY, ...files }).out)['index.html'];
  return page.replace(/<style>.*<\/style>\n/s, 'STYLE').replace(START_CARD, 'CARD');
}

/** Runs a build that must fail and write nothing, and returns what it said. */
function refusal(dir, ...flags) {
  const before = fs.readdirSync(dir);
  const { status, stdout, stderr } = campfire(dir, 'build', ...flags);
  assert.equal([status, stdout, fs.readdirSync(dir)], [1, '', before]);
  return stderr;
}

const indexOf = (dir) => JSON.parse(campfire(dir, 'build', '--link_index').stdout);

test('alone it prints its version and usage', () => {
  assert.match(campfire(scratch()).stdout, /^campfire \(millrace\) \d.*Usage: campfire/s);
  assert.match(campfire(scratch(), '--version').stdout, /^campfire \(millrace\) [^\n]+\n$/);
});

test('wrong usage exits with 1', () => {
  const dir = scratch(STORY);
  for (const [args, message] of [
    [['biuld'], 'did you mean "build"?'],
    [['--single_file'], 'a command is missing'],
    [['build', 'here'], 'unexpected argument'],
    [['build', '--output-dir', 'a'], 'did you mean "--output_dir"?'],
    [['build', '--dry_run'], 'an option of publish'],
    [['build', '--single_file', '--html_pages'], 'choose one'],
    [['build', '--link_index', '--map=dot'], 'choose one'],
    [['build', '--map', 'png'], 'mermaid or dot'],
  ]) {
    const { status, stderr } = campfire(dir, ...args);
    assert.is(status, 1);
    assert.match(stderr, message);
  }
  assert.equal(fs.readdirSync(dir), ['start.campfire']);
});

test('it writes a page, a script and the stylesheet, and leaves other files', () => {
  const { out, stderr } = built({ ...STORY, 'style.css': '\ufeffp { top: 0 }\r\n', 'project/mine.txt': 'kept' });
  const files = readTree(out);
  assert.equal([stderr, Object.keys(files)], ['', ['campfire.js', 'index.html', 'mine.txt', 'style.css']]);
  assert.is(files['style.css'], '\ufeffp { top: 0 }\r\n');
  assert.match(files['index.html'], /<title>Tale<\/title>\n<style>\n@layer.*}\np \{ top: 0 }\n<\/style>\n<\/head>/);
  assert.not.match(files['index.html'], 'card_the inn?');
});

test('--output_dir takes a folder, the project itself too, and alone means docs', () => {
  const dir = scratch({ ...STORY, 'style.css': 'p{}' });
  for (const flags of [['--output_dir', 'a/b c'], ['--output_dir', '--single_file'], ['--output_dir=.']]) {
    assert.is(campfire(dir, 'build', ...flags).status, 0);
  }
  const pages = Object.keys(readTree(dir)).filter((name) => name.endsWith('.html'));
  assert.equal(pages, ['a/b c/index.html', 'docs/index.html', 'index.html']);
  assert.equal(fs.readdirSync(path.join(dir, 'docs')), ['index.html']);
});

test('a header and a footer each replace their default, and keep styles, container and script', () => {
  assert.is(skeletonOf({ 'header.html': '', 'footer.html': '' }), `STYLE${CONTAINER}\nCARD</div>\n${SCRIPT}`);
  assert.is(
    skeletonOf({ 'header.html': `<head>${SCRIPT}</HEAD>$&${CONTAINER}` }),
    `<head>\nSTYLE</HEAD>$&${CONTAINER}CARD${SCRIPT}</div>\n</body>\n</html>\n`,
  );
  const footer = Buffer.from(`\ufeff${SCRIPT}é\r\n`, 'utf16le');
  assert.ok(skeletonOf({ 'footer.html': footer }).endsWith(`<body>\n${CONTAINER}\nCARD</div>\n${SCRIPT}\né\n`));
});

test('a template replaces both, and must have one place for the story', () => {
  assert.is(skeletonOf({ 'template.html': 'a{{campfire}}b' }), `aSTYLE${CONTAINER}\nCARD</div>\n${SCRIPT}b`);
  const { stderr } = built({ ...STORY, 'template.html': '{{campfire}}', 'footer.html': '' });
  assert.match(stderr, /^footer\.html: warning: ignored/);
  for (const template of ['', '{{campfire}}{{campfire}}']) {
    assert.match(refusal(scratch({ ...STORY, 'template.html': template })), /^template\.html: error: .*exactly once/);
  }
});

test('--html_pages writes a linked page for each card, and no script', () => {
  const source = STORY['start.campfire'].replace('(start)', '(start)[unknown]');
  const files = readTree(built({ 'start.campfire': source, 'style.css': '' }, '--html_pages').out);
  assert.equal(Object.keys(files), ['card_the inn?.html', 'index.html', 'style.css']);
  assert.match(
    files['index.html'],
    '<a class="campfire-card-label" id="link0_start_the inn?" href="card_the%20inn%3F.html">in</a>',
  );
  const link = '<a class="campfire-card-label" id="link1_the inn?_start" href="index.html">out</a>';
  const card = `<div class="campfire-card cf-fade-in" id="card_the inn?"><p>${link}</p>\n</div>\n`;
  assert.ok(files['card_the inn?.html'].endsWith(`${CONTAINER}\n${card}</div>\n</body>\n</html>\n`));
  assert.not.match(Object.values(files).join(''), '<script');
});

test('workers write the same pages', () => {
  const { dir, out } = built(STORY, '--html_pages');
  run('campfire', ['build', '--html_pages', '--output_dir', 'pool'], { cwd: dir, env: { MILLRACE_EAGER_POOL: '1' } });
  assert.equal(readTree(path.join(dir, 'pool')), readTree(out));
});

test('the other files follow in byte order, each once, but for another story', () => {
  const linking = (name) => cards({ [name]: '%{x}(start)' });
  const { dir, stderr } = built({
    'start.campfire': `${linking('start')}$include parts\\one.txt`,
    'parts/one.txt': `${linking('one')}$include ../z.campfire\n$include ../start.campfire`,
    'a.campfire': `/*\n$begin start\n*/${linking('a')}`,
    'B.CAMPFIRE': linking('B'),
    'other.campfire': Buffer.from(`\ufeff$set @title = Other\n$include a.campfire\n${linking('start')}`, 'utf16le'),
    'z.campfire': linking('z'),
    '._a.campfire': 'not a story',
    'folder.campfire/c.campfire': 'not a story',
  });
  assert.match(stderr, /^other\.campfire: warning: skipped[^\n]*\n {2}hint[^\n]*\n$/);
  fs.symlinkSync('a.campfire', path.join(dir, 'alias.campfire'));
  assert.equal(
    indexOf(dir).map((link) => link.source_card_name),
    ['start', 'one', 'z', 'B', 'a'],
  );
});

test('an include cannot leave the project', () => {
  const root = scratch({ 'secret.campfire': '$begin secret', 'story/folder/a': '' });
  const dir = path.join(root, 'story');
  fs.symlinkSync(root, path.join(dir, 'up'));
  for (const [target, reason] of [
    ['../secret.campfire', 'it is outside the project'],
    ['up/secret.campfire', 'it is outside the project'],
    [path.join(root, 'secret.campfire'), 'it is outside the project'],
    ['folder', 'it is not a file'],
    ['gone', 'there is no such file'],
  ]) {
    fs.writeFileSync(path.join(dir, 'start.campfire'), `${cards({ start: '' })}$include ${target}`);
    assert.match(refusal(dir), `start.campfire:4: error: cannot include "${target}": ${reason}`);
  }
});

test('an error has its file, line, source and a hint', () => {
  const dir = scratch({ ...STORY, 'more.campfire': '$begin yard\nGo %{in}(the inn).' });
  const expected = `more.campfire:2: error: no card is named "the inn" [campfire-unknown-target]
 2 | Go %{in}(the inn).
   |    ^
  hint: the nearest name is "the inn?"\n`;
  assert.is(refusal(dir), expected);
  assert.is(refusal(dir, '--link_index'), expected);
  assert.match(refusal(scratch()), /^start\.campfire: error: there is no such file/);
  assert.match(
    refusal(scratch({ 'start.campfire': '' })),
    /^start\.campfire: error: the story has no card named "start"/,
  );
  assert.match(refusal(scratch({ ...STORY, project: '' })), /^project.*: error: /);
});

test('of an unknown plugin and an unknown target, the first is reported', () => {
  const story = (body) =>
    scratch({ 'start.campfire': cards({ start: body }), 'plugins/glow.js': 'function shine() {}' });
  assert.match(refusal(story('%{a}(start)[onse]\n%{b}(c)')), /^start\.campfire:2: .*plugin named "onse".*"once"/s);
  assert.match(refusal(story('%{b}(c)\n%{a}(start)[onse]')), /^start\.campfire:2: .*no card/);
  assert.match(refusal(story('%{a}(start)[glow]')), 'write "function glow() {…}" in plugins/glow.js');
});

test('plugins that are ignored or cannot be parsed get a warning', () => {
  const { stderr } = built({ ...STORY, 'plugins/onclick.js': '', 'plugins/link_click.js': 'return;\nif (;' });
  assert.match(stderr, /^plugins\/link_click\.js:2: warning: .*^plugins\/onclick\.js: warning: ignored/ms);
});

test('--encoding reads every file of the project', () => {
  const latin = (text) => Buffer.from(text, 'latin1');
  const files = { 'start.campfire': '$include a', a: latin('$begin start\ncafé'), 'footer.html': latin('adiós') };
  assert.match(refusal(scratch({ ...files, 'footer.html': '' })), /^a:2: error: .*--encoding/s);
  assert.match(readTree(built(files, '--encoding', 'windows-1252').out)['index.html'], /café.*adiós/s);
});

test('--link_index and --map print, and write no files', () => {
  const start = '%{a}(end)[mine:1;once] %{b}(end) %{c}(_a` [b]#;_)';
  const dir = scratch({ 'start.campfire': cards({ start, end: '', '_a` [b]#;_': '' }) });
  assert.equal(indexOf(dir)[0], {
    link_element_id: 'link0_start_end',
    source_card_name: 'start',
    target_card_name: 'end',
    target_card_element_id: 'card_end',
    plugins: ['mine:1', 'once'],
  });
  assert.is(
    campfire(dir, 'build', '--map', 'mermaid').stdout,
    'flowchart TD\n  card0(["start"])\n  card1["end"]\n  card2["#95;a#96; #91;b#93;#35;#59;#95;"]\n' +
      '  card0 --> card1\n  card0 --> card2\n',
  );
  assert.is(
    campfire(dir, 'build', '--map', 'dot').stdout,
    'digraph story {\n  node [shape=box];\n  "start" [shape=oval];\n  "end";\n  "_a` [b]#;_";\n' +
      '  "start" -> "end";\n  "start" -> "_a` [b]#;_";\n}\n',
  );
  assert.equal(fs.readdirSync(dir), ['start.campfire']);
});

test('a safe build has no script in any form', () => {
  const script = '<script>alert(1)</script>';
  const files = {
    'start.campfire': `${cards({ start: `${script}\n\n%{a}(far)[bad]` })}$include far.txt`,
    'far.txt': '$remote far = https://example.org/',
    'template.html': `${script}{{campfire}}`,
    'header.html': script,
    'style.css': `</style>${script}`,
    'plugins/bad.js': 'function bad() {}',
  };
  for (const [flags, names] of [
    [[], ['index.html', 'style.css']],
    [['--single_file'], ['index.html']],
    [['--html_pages'], ['card_far.html', 'index.html', 'style.css']],
  ]) {
    const { out, stderr } = built(files, '--safe', ...flags);
    const { 'style.css': _, ...pages } = readTree(out);
    assert.equal(fs.readdirSync(out).sort(), names);
    for (const page of Object.values(pages)) assert.equal(findScript(page, { isPage: true }), []);
    assert.match(stderr, /^template\.html: warning.*^header\.html: warning.*^plugins: warning/ms);
  }
});

test('a safe build follows no link out of the project', () => {
  const dir = scratch(STORY);
  fs.symlinkSync(path.join(scratch({ private: 'p{}' }), 'private'), path.join(dir, 'style.css'));
  assert.match(refusal(dir, '--safe'), /^style\.css: error: .*campfire-outside/);
  assert.is(campfire(dir, 'build').status, 0);
});

test('millrace builds the same files, and only its check warns of a card that no link reaches', () => {
  const { dir, out, stderr } = built({ ...STORY, 'lost.campfire': '\n$begin lost' });
  assert.is(stderr, '');
  assert.is(run('millrace', ['build', dir, '-o', path.join(dir, 'site')]).status, 0);
  assert.equal(readTree(path.join(dir, 'site')), readTree(out));
  assert.match(run('millrace', ['check', '.'], { cwd: dir }).stderr, /^lost\.campfire:2:1: warning: no link reaches/);
});

test.run();
