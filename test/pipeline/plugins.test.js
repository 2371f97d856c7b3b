import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, run, scratch } from '../support/helpers.js';
import { codesOf, manyPages, project } from './support.js';

const test = suite('plugins');
const adding = (attributes) =>
  `await 0; export default { render: { link: () => ({ attributes: ${JSON.stringify(attributes)} }) } };`;

test('plugins add up, for one file and on every thread of a build, and are not published', () => {
  const pages = Object.entries(manyPages(200, '[a](https://b/) $c$')).map(([name, text]) => [`docs/${name}`, text]);
  const cwd = scratch({
    ...Object.fromEntries(pages),
    'docs/one.mjs': adding({ rel: 'one' }),
    'two.cjs':
      "module.exports = { extensions: ['math'], render: { link: ({ url }) => ({ url: url + 'two' }), math: ({ tex }) => tex } };",
  });
  const flags = ['--plugin', 'docs/one.mjs', '--plugin', 'two.cjs'];
  const html = '<p><a href="https://b/two" rel="one">a</a> c</p>';
  assert.match(run('millrace', [pages[0][0], ...flags], { cwd }).stdout, html);
  for (const [out, ...more] of [['plain'], ['site', '--docs']]) {
    const { status, stderr } = run('millrace', ['build', 'docs', '-o', out, '-j', '2', ...flags, ...more], {
      cwd,
      env: { MILLRACE_EAGER_POOL: '1' },
    });
    assert.is(status, 0, stderr);
    const tree = readTree(path.join(cwd, out));
    assert.is(Object.entries(tree).filter(([name, text]) => name.endsWith('.html') && text.includes(html)).length, 200);
    assert.not.ok('one.mjs' in tree);
  }
});

test('a changed plugin rebuilds every page', async () => {
  const site = project({ 'a.md': '[a](b)' });
  const plugins = [path.join(site.root, 'plugin.mjs')];
  for (const [rel, skipped] of [
    ['x', 0],
    ['x', 1],
    ['y', 0],
  ]) {
    fs.writeFileSync(plugins[0], adding({ rel }));
    assert.is((await site.build({ plugins })).skipped, skipped);
    assert.match(site.pages()['a.html'], `rel="${rel}"`);
  }
});

test('a plugin that cannot be used is named, and a hook that throws fails only its page', async () => {
  for (const [text, code] of [
    ['export default 1', 'plugin-failed'],
    ['export default { rendr: {} }', 'plugin-failed'],
    ['export default { render: { links() {} } }', 'plugin-failed'],
    ['throw new Error("no")', 'plugin-failed'],
    ['export default { render: { link() { throw new Error("no") } } }', 'page-failed'],
  ]) {
    const site = project({ 'a.md': '[a](b)', 'b.md': 'b' });
    const report = await site.build({ plugins: [path.join(scratch({ 'plugin.mjs': text }), 'plugin.mjs')] });
    assert.equal([codesOf(report), report.pages], [[code], code === 'page-failed' ? 1 : 0], text);
  }
});

test('the configuration file cannot name a plugin', async () => {
  const site = project({ 'a.md': 'a', 'millrace.config.json': '{ "plugins": ["a.mjs"] }', 'a.mjs': 'process.exit(3)' });
  assert.not.ok((await site.build()).ok);
});

test.run();
