import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, run } from '../../support/helpers.js';
import { buildFiles, CONFIG, page, project } from './project.js';

const test = suite('editions of Mandy');
const PROGRAM = { jiraiEdition: 'program' };
const keyed = (edition) => `${CONFIG}"jirai_edition" >~< "${edition}"\n`;
const items = (name) => `"items" >~< [| "name" >~< "${name}" |]`;

const POSTS = {
  'config.jmu': `${CONFIG}"iter_content" >~< ["./posts"]`,
  'layouts/page.layout': '{page.url}:{{ for post in site.iter_content.posts }} {post.url}{{ endfor }}',
  'posts/a.ejirai': page(),
  'posts/old/b.ejirai': page(),
};

test('a layout that needs site.iter_content shows the program edition', async () => {
  assert.equal((await buildFiles(POSTS)).output, {
    'index.html': '/: /posts/a',
    'posts/a/index.html': '/posts/a: /posts/a',
    'posts/old/b/index.html': '/posts/old/b: /posts/a',
  });
  const { output } = await buildFiles(POSTS, { jiraiEdition: 'manual' });
  assert.is(output['index.html'], '/index.html: /posts/a.html /posts/old/b.html');
});

test('the same words in text, a comment, an if or another scope show nothing', async () => {
  const layouts = [
    'site.iter_content {# {site.iter_content} #}',
    '{{ if site.iter_content }}{{ endif }}',
    '{{ with site.config as site }}{site.iter_content}{{ endwith }}',
    '{site.iter_content',
  ];
  for (const layout of layouts) {
    assert.equal((await buildFiles({ 'layouts/other.layout': layout })).output, { 'index.html': '<p>text</p>\n' });
  }
});

test('a flag beats the configuration, which beats the form of the command', () => {
  const cases = [
    [CONFIG, ['build'], '/index.html'],
    [CONFIG, ['-b'], '/'],
    [CONFIG, ['--build'], '/'],
    [keyed('manual'), ['-b'], '/index.html'],
    [keyed('program'), ['build'], '/'],
    [keyed('program'), ['--jirai-edition', 'manual', '-b'], '/index.html'],
  ];
  for (const [config, args, url] of cases) {
    const dir = project({ 'config.jmu': config, 'layouts/page.layout': '{page.url}' });
    assert.is(run('mandy', [...args, dir]).status, 0);
    assert.is(readTree(dir)['dist/index.html'], url, args.join(' '));
  }
});

test('the dash commands test and clean, and exclude each other', () => {
  const dir = project({ 'config.jmu': `${CONFIG}"copy_files" >~< ["a/raw"]`, 'a/raw/x.ejirai': 'x' });
  const sources = readTree(dir);
  assert.equal([run('mandy', ['-t', dir]).status, readTree(dir)], [0, sources]);
  run('mandy', ['-b', dir]);
  assert.is(readTree(dir)['dist/raw/x.ejirai'], 'x');
  assert.equal([run('mandy', ['-c', dir]).status, readTree(dir)], [0, sources]);
  assert.match(run('mandy', ['-b', '-c', dir]).stderr, 'either --build or --clean');
  assert.is(run('mandy', ['-v']).stdout, run('mandy', ['version']).stdout);
});

test('the configuration is read in the edition that it names', async () => {
  const layout = { 'layouts/page.layout': '{site.config.drive}' };
  for (const drive of ['C:\\', 'C:\\\\x']) {
    const { output } = await buildFiles({ ...layout, 'config.jmu': `"drive" >~< "${drive}"\n${keyed('program')}` });
    assert.is(output['index.html'], drive);
  }
  assert.equal((await buildFiles({ 'config.jmu': keyed('latest') })).faults, ['mandy-bad-edition config.jmu:2:21']);
});

test('the program leaves site.config.iter_content as it was written', async () => {
  const withLayout = (layout) => buildFiles({ ...POSTS, 'layouts/page.layout': layout }, PROGRAM);
  assert.is((await withLayout('{site.config.iter_content.0}')).output['index.html'], './posts');
  const { diagnostics } = await withLayout('{{ for a in site.config.iter_content.posts }}{{ endfor }}');
  assert.match(diagnostics[0].hint, 'write site.iter_content.posts');
});

test('the program copies an entry under its last name, and warns of one that is missing', async () => {
  const config = `${CONFIG}"copy_files" >~< ["a/b", "c/d.txt", "gone"]`;
  const { output, diagnostics } = await buildFiles({ 'config.jmu': config, 'a/b/e/f': '1', 'c/d.txt': '2' }, PROGRAM);
  assert.equal(output, { 'index.html': '<p>text</p>', 'b/e/f': '1', 'd.txt': '2' });
  assert.equal(
    diagnostics.map(({ severity, code }) => `${severity} ${code}`),
    ['warning mandy-missing-path'],
  );
  const clash = { 'config.jmu': `${CONFIG}"copy_files" >~< ["a/x", "b/x"]`, 'a/x': '1', 'b/x': '2' };
  assert.equal((await buildFiles(clash, PROGRAM)).faults, ['output-collision b/x:0:0']);
});

test('the program escapes no value, and safe mode keeps only its entities', async () => {
  const files = (title) => ({
    'layouts/page.layout': '<a href="{page.data.title}">{page.data.title}</a>',
    'index.ejirai': page({ title }),
  });
  const built = async (title, safe) => (await buildFiles(files(title), { ...PROGRAM, safe })).output['index.html'];
  assert.is(await built("&lt;'<b>", false), `<a href="&lt;'<b>">&lt;'<b></a>`);
  assert.is(await built("&lt;'<b>", true), '<a href="&lt;&#39;&lt;b&gt;">&lt;&#39;&lt;b&gt;</a>');
  for (const title of ['javascript&colon;x', `${'&Tab;'.repeat(60)}javascript:x`]) {
    assert.match(await built(title, true), 'href="#"');
  }
});

test('data files are found at any depth, and the nearest of a name counts', async () => {
  const files = {
    'layouts/page.layout': '{data.a.items.0.name} {data.b.items.0.name}',
    'data/a.jmu': items('top'),
    'data/x/a.jmu': items('below'),
    'data/x/y/b.jmu': items('deep'),
    'data/.old/c.jmu': 'faulty',
  };
  const manual = await buildFiles(files);
  assert.equal([manual.output['index.html'], manual.faults], ['top deep', []]);
  assert.equal((await buildFiles(files, PROGRAM)).faults, ['mandy-hidden-data data/x/a.jmu:0:0']);
});

test('in the manual edition a faulty file in a subfolder of data matters only when it is used', async () => {
  const files = { 'data/x/a.jmu': 'faulty' };
  const fault = ['jmu-bad-word data/x/a.jmu:1:1'];
  assert.equal((await buildFiles(files)).faults, []);
  assert.equal((await buildFiles({ ...files, 'layouts/page.layout': '{data.a.items.0.name}' })).faults, fault);
  assert.equal((await buildFiles(files, PROGRAM)).faults, fault);
});

test('a page that seems written for the program gets one hint, unless an edition is chosen', async () => {
  const files = {
    'a.ejirai': page({ text: 'R & D\nsnake&lowbar;case &lt;' }),
    'b.ejirai': page({ text: '>(%[x][][/b.html])< >(%[x][][/a#top])< >(%[x][][/a])<' }),
    'c.ejirai': page({ text: 'AT&T >(%[x][][/none])< >(%[x][][/d])< >(%[x][][/])<' }),
    'd.ejirai': page(),
    'd/index.ejirai': page(),
  };
  const { faults, diagnostics } = await buildFiles(files);
  assert.equal(faults, ['mandy-edition a.ejirai:8:6', 'mandy-edition b.ejirai:7:29']);
  assert.match(diagnostics[0].hint, '--jirai-edition program');
  assert.equal((await buildFiles(files, { jiraiEdition: 'manual' })).faults, []);
  assert.equal((await buildFiles({ ...files, 'config.jmu': keyed('manual') })).faults, []);
});

test('such a link in a layout gives one hint for the site', async () => {
  const { faults } = await buildFiles({ 'a.ejirai': page(), 'layouts/page.layout': '<a href="/a">a</a>' });
  assert.equal(faults, ['mandy-edition index.ejirai:0:0']);
});

test.run();
