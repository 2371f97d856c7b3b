import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { ATTACKS } from '../../support/properties.js';
import { findScript } from '../../support/script-check.js';
import { buildFiles, page } from './project.js';

const test = suite('mandy in safe mode');

async function printSafely(layout, title) {
  const files = { 'layouts/page.layout': layout.replaceAll('$', 'page.data.title'), 'index.ejirai': page({ title }) };
  const { output, diagnostics } = await buildFiles(files, { safe: true });
  return [output['index.html'], ...diagnostics.map(({ code }) => code)];
}

test('a value is judged by where it lands', async () => {
  const cases = [
    ['<title>{$}</title><!-- <a --> 1 < {$}', 'a<', ['<title>a&lt;</title><!-- <a --> 1 < a&lt;']],
    ['<!--{$}> -->', '--!', ['<!--> -->', 'safe-restricted']],
    ['<p>{$ | unescaped}', '<b>', ['<p>&lt;b&gt;', 'safe-html']],
    ['<p title="{page.content}">', '', ['<p title="&lt;p&gt;text&lt;/p&gt;\n">', 'safe-html']],
    ['<a class=x href="{$}">', 'https://example.org/', ['<a class=x href="https://example.org/">']],
    ["<A HREF = '{$}'>{$}", 'javascript:x', ["<A HREF = '#'>javascript:x", 'safe-url']],
    ['<a href="{$}://{page.url}">', 'javascript', ['<a href="#">', 'safe-url']],
    ['<a href="{$}">', `${' '.repeat(300)}javascript:x`, ['<a href="#">', 'safe-url']],
    ['<a href="/{$}">', 'a'.repeat(300), [`<a href="/${'a'.repeat(300)}">`]],
    ['<p id=a{$} {$}>', 'x', ['<p id=a >', 'safe-restricted', 'safe-restricted']],
    ['<p onclick="go({$})">', 'x', ['<p onclick="go()">', 'safe-restricted']],
    ['<script src="{$}"></script>{$}', 'x', ['<script src=""></script>x', 'safe-restricted']],
    ['<script>a<b>{$}</SCRIPT>{page.content}', 'x', ['<script>a<b></SCRIPT><p>text</p>\n', 'safe-restricted']],
  ];
  for (const [layout, title, expected] of cases) assert.equal(await printSafely(layout, title), expected, layout);
});

test("no page's data or text becomes script", async () => {
  const layout = `<title>{$ | unescaped}</title><meta content="{page.content}"><{$}><p {$}>{$ | unescaped}
    <a href="{$}" title='{$ | unescaped}' style="{$}">{page.content}</a><img alt={$} src='{$}'><style>{$}</style>`;
  const files = { 'layouts/page.layout': layout.replaceAll('$', 'page.data.title') };
  for (const [i, attack] of ATTACKS.entries()) {
    files[`${i}.ejirai`] = page({ title: attack.replaceAll('"', '\\"'), text: `>(%[a][${attack}][${attack}])<` });
  }
  const pages = Object.values((await buildFiles(files, { safe: true })).output);
  assert.is(pages.length, ATTACKS.length + 1);
  for (const html of pages) assert.equal(findScript(html, { isPage: true }), [], html);
});

test.run();
