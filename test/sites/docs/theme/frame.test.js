import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { buildSite, lazily, numberedPages } from './support.js';

const test = suite("the frame of a documentation site's pages");
const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;
const all = (html, pattern) => [...html.matchAll(pattern)].map(([, found]) => found);
const part = (html, name) => new RegExp(`<nav class="mr-${name}".*?</nav>`, 's').exec(html)?.[0] ?? '';
const headingsOf = (html) => all(html, /<(h\d[^>]*>.*?)<\/h\d>/g).map((tag) => tag.replace(/ [^>]*>|>/, ' '));

const book = lazily(() =>
  buildSite(
    {
      'book.toml': '[book]\ntitle = "Mills <b>"\nlanguage = "he"\n',
      'src/SUMMARY.md':
        '- [Start](start.md)\n- [Wheels & co](wheel.md)\n  - [The `axle`](a/axle.md)\n  - [Listed](a/bare.md)\n- [Later]()\n- [End](end.md)\n',
      'src/start.md': '# Start\n\n## Only one\n',
      'src/wheel.md': "# Wheel\n\n## A *b* & c\n\n### Inner\n\n#### Too deep\n\n## Last\n\n<h2 id='q\"x'>Raw</h2>\n",
      'src/a/axle.md': '<!-- old name -->\n<a id="old"></a>\n\n## The `axle`\n\n### Oil\n',
      'src/a/bare.md': '## Section\n\nWords\n',
      'src/end.md': '# End',
    },
    { docs: { editUrl: 'https://example.org/edit?a&f={path}', repositoryUrl: 'https://example.org/r' } },
  ),
);

test('a page has its trail, its neighbours and an edit link', () => {
  const html = book().read('a/axle.html');
  assert.match(
    part(html, 'trail'),
    '<li><a href="../wheel.html">Wheels &amp; co</a></li><li aria-current="page">The axle',
  );
  assert.equal(all(part(html, 'pager'), /(rel="\w+" href="[^"]*")/g), [
    'rel="prev" href="../wheel.html"',
    'rel="next" href="../a/bare.html"',
  ]);
  assert.match(book().read('a/bare.html'), 'rel="next" href="../end.html"');
  assert.not.match(book().read('end.html'), 'rel="next"');
  assert.match(html, 'class="mr-edit" href="https://example.org/edit?a&amp;f=a/axle.md"');
  assert.match(html, 'class="mr-repository" href="https://example.org/r"');
  assert.match(html, '<title>The axle \u00b7 Mills &lt;b&gt;</title>');
  assert.match(html, '<html lang="he" dir="rtl">');
});

test('the contents hold the two highest levels, and one heading needs none', () => {
  assert.equal(all(part(book().read('wheel.html'), 'toc'), /<li(.*?)<\/a>/g), [
    '><a href="#a-b--c">A b &amp; c',
    ' class="mr-inner"><a href="#inner">Inner',
    '><a href="#last">Last',
    '><a href="#q&#34;x">Raw',
  ]);
  assert.is(part(book().read('start.html'), 'toc'), '');
});

test('a heading that holds math is listed by its own id', () => {
  const { read } = buildSite({ 'index.md': '# $a$ b\n\n## In $n$ steps {#steps}\n\n## Last' });
  assert.equal(all(part(read('index.html'), 'toc'), /href="(.*?)"/g), ['#steps', '#last']);
});

test('every page has its title as an h1, and says it once', () => {
  assert.equal(headingsOf(book().read('a/axle.html')), ['h1 The <code>axle</code>', 'h3 Oil']);
  assert.equal(headingsOf(book().read('a/bare.html')), ['h1 Listed', 'h2 Section']);
  const { read } = buildSite({
    'index.md': '---\ntitle: Short\ndescription: a "b"\nlang: de\n---\n# A longer one\n',
    'post.md': '---\ntitle: <i>News\n---\nWords\n\n# Part\n',
  });
  assert.equal(headingsOf(read('index.html')), ['h1 A longer one']);
  assert.match(read('index.html'), /<html lang="de">.*<meta name="description" content="a &quot;b&quot;">/s);
  assert.equal(headingsOf(read('post.html')), ['h1 &lt;i&gt;News', 'h1 Part']);
});

test('a page does not grow with the site, is reached without script, and is not rewritten for a distant title', () => {
  const [small, large] = [20, 2100].map((count) => buildSite({ 'index.md': '# Home', ...numberedPages(count, 'a/') }));
  assert.ok(large.read('a/p5.html').length < small.read('a/p5.html').length + 200);

  const listings = large.names().filter((name) => name.startsWith('_millrace/contents'));
  assert.is(listings.length, 5);
  const reached = new Set(['index.html']);
  for (const name of reached) {
    if (name !== 'index.html' && !listings.includes(name)) continue;
    for (const href of all(large.read(name), /<a [^>]*href="([^"#]+)"/g))
      reached.add(path.posix.join(name, '..', href));
  }
  assert.equal(
    large.names().filter((name) => /^a\//.test(name) && !reached.has(name)),
    [],
  );

  const changed = large.again({ 'a/p1050.md': '# Renamed\n' });
  assert.equal(
    changed.filter((name) => /^a\/p/.test(name)),
    ['a/p1049.html', 'a/p1050.html', 'a/p1051.html'],
  );
  assert.is(changed.filter((name) => name.startsWith('_millrace/nav/')).length, 1);
});

test('a page loads only the libraries and languages that it needs, and the site has no others', () => {
  const site = buildSite({
    'index.md': `# Home\n\n${fence('text', 'a')}${fence('constructor', 'b')}${fence('mermaid', 'c')}<p class="mathematics">d</p>`,
    'code.md': fence('RS', 'fn a() {}') + fence('console', '$ ls') + fence('rust', 'fn b() {}'),
    'math.md': '$x$',
  });
  const loads = (name) => all(site.read(name), /(?:defer src|stylesheet" href)="_millrace\/(?!site|search)([^"]+)/g);
  assert.equal(loads('index.html'), []);
  assert.equal(loads('code.html'), ['highlight.js', 'languages/rust.js', 'languages/shell.js', 'languages/bash.js']);
  assert.equal(loads('math.html'), ['math/katex.css', 'math/katex.js']);
  assert.is(site.names().filter((name) => name.includes('languages/')).length, 3);
  for (const font of all(site.read('_millrace/math/katex.css'), /url\((.*?)\)/g))
    assert.ok(site.names().includes(`_millrace/math/${font}`), font);
  assert.match(site.read('_millrace/math/katex.js'), /^\/\*! katex .*Permission is hereby granted/s);

  site.again({ 'code.md': 'none', 'math.md': 'none' });
  assert.equal(
    site.names().filter((name) => /languages|highlight|_millrace\/math/.test(name)),
    [],
  );
});

test('prerendering leaves the browser nothing to run, and keeps text as text', () => {
  const { read, names } = buildSite(
    {
      'index.md': `${fence('js', 'const a = "<b>&amp;";')}<pre><code class="language-js">let <b>own</b></code></pre>\n\n$\\newcommand{\\R}{y}a<b$ and $\\R$\n\n$$\n\\begin{eqnarray}a&=&\\mbox{b_1}\\label{c_d}\\end{eqnarray}\n$$\n\n$\\href{javascript:a}{b}$`,
    },
    { flags: ['--prerender'] },
  );
  const html = read('index.html');
  assert.match(html, '<span class="hljs-string">&quot;&lt;b&gt;&amp;amp;&quot;</span>');
  assert.match(html, '>let <b>own</b></code>');
  assert.is(all(html, /(class="katex")/g).length, 4);
  assert.is(all(html, /(class="katex-display")/g).length, 1);
  assert.not.match(html, 'href="javascript');
  assert.equal(
    names().filter((name) => /(highlight|katex)\.|languages/.test(name)),
    ['_millrace/math/katex.css'],
  );
});

test('bad TeX is reported at its line and shown as its source', () => {
  const lines = ['Write `\\nope<` so:', '', 'a $x$ $\\nope<$', '', '> $$', '> \\frac{1', '> $$', '', '$\\nope<$'];
  const { stderr, read } = buildSite({ 'index.md': lines.join('\r\n') }, { flags: ['--prerender'] });
  assert.equal(all(stderr, /index\.md:(\d+:\d+)/g), ['3:8', '6:3', '9:2']);
  assert.match(stderr, 'Undefined control sequence: \\nope');
  assert.match(read('index.html'), /<code class="mr-bad-tex" title="[^"<]*">\\nope&lt;<\/code>/);
});

test('bad TeX in an include is reported at the include, and moves no later line', () => {
  const files = {
    'mkdocs.yml': 'site_name: M',
    'docs/index.md': '--8<-- "part.txt"\n\n$\\own$',
    'part.txt': 'a\n\nb\n\n$\\far$\n',
  };
  const { stderr } = buildSite(files, { flags: ['--prerender'] });
  assert.equal(all(stderr, /(\w+\.\w+:\d+):\d+: warning/g).sort(), ['index.md:1', 'index.md:3']);
});

test('the 404 page finds the theme from any depth', () => {
  const { read } = buildSite({ 'index.md': '# Home' }, { flags: ['--base-url', 'https://example.org/m/'] });
  assert.equal(all(read('404.html'), /(?:href|src)="((?!\/m\/|#|data:)[^"]*)"/g), []);
  assert.not.match(read('404.html'), 'canonical');
  assert.match(read('index.html'), '<link rel="canonical" href="https://example.org/m/">');
});

test.run();
