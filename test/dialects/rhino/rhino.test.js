import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';

const RHINO = { dialect: 'rhino' };
const SAFE = { ...RHINO, safe: true };
const HEADER = '#+HEAD_TITLE: Tab\n#+TITLE:\u3000Mill\t\n#+DESCRIPTION: 5% [$]\n#+DATE:\n#+TAGS: a, b\ufeff\n';

const heading = (id, html) =>
  `<h2 id="${id}" class="post-subtitle">${html} <a class="head-tag" href="#${id}">§</a></h2>\n<div class="sp"></div>`;

const CASES = {
  'text and HTML pass, and escapes give their character': ['<p>a &amp; 5%p% \\%$%', '<p>a &amp; 5% \\$'],
  'styles nest': ['%*oak %_elm%%', '<b>oak <i>elm</i></b>'],
  'a link holds elements': ['%[%*weir%](/w?a="1"&b)%', '<a href="/w?a=&quot;1&quot;&b"><b>weir</b></a>'],
  'an image is raw': [
    '%![a "%*"](p.png)%',
    '<img class="post-img" alt="a &quot;%*&quot;" src="p.png" width="800" height="600">',
  ],
  'code and math escape only <': [
    '%I<a>&[$]% %ma<b% %M<M%',
    '<code class="inline-code">&lt;a>&[$]</code> \\(a&lt;b\\) $$&lt;$$',
  ],
  'a code block ends at the first B% after its first line': [
    '%B"B%\n1%2 B% z',
    '<pre>\n<code class="language-&quot;B%">\n1%2 </code></pre> z',
  ],
  'the M of the opener does not close display math': ['%M%M%', '$$%$$'],
  'an id drops the tags of links and code that are its own children': [
    '%#A %[%Ib%](u)% %I"c"%%',
    heading(
      'A_<code_class=&quot;inline-code&quot;>b</code>_&quot;c&quot;',
      'A <a href="u"><code class="inline-code">b</code></a> <code class="inline-code">"c"</code>',
    ),
  ],
  'a footnote has one digit': [
    '%>4%%<42%',
    '<sup>[<a id="ref-4" href="#foot-4">4</a>]</sup><p id="foot-4">[4]: 2 <a href="#ref-4">&#8617;</a></p>',
  ],
  "a div's fields end with its line": [
    '%d$wide\na%%dx$$a:"$"\nb%',
    '<div class="wide">\na</div><div id="x" style="a:&quot;$&quot;">\nb</div>',
  ],
  'the other letter or a blank line ends a list': [
    '%Ua%\n%Ob%\n\n%Oc%',
    '<ul>\n<li>a</li>\n</ul><ol>\n<li>b</li>\n</ol>\n<ol>\n<li>c</li>\n</ol>',
  ],
  'a cell is one element': [
    '%T\nH%*a%%\nR1$%$%%\n%',
    '<table>\n<thead>\n<tr>\n<th><b>a</b></th>\n</tr>\n</thead>\n<tbody>\n<tr>\n<td>1</td>\n<td>$</td>\n</tr>\n</tbody>\n</table>',
  ],
  'a % whose element fails is a closer': ['%*a%! %_9%mm\nlong', '<b>a</b>! <i>9</i>mm\nlong'],
  'a % whose element can be read is an opener': ['%*9%mm\nor %_%', '<b>9\\(m\nor \\)_</b>'],
  'a header is skipped and never read as markup': [`${HEADER}\nbody`, '\nbody'],
  'less than a header is text': ['#+HEAD_TITLE: a\n#+TITLE: b', '#+HEAD_TITLE: a\n#+TITLE: b'],
  'CRLF and a byte order mark are dropped, and a lone CR stays': [
    '\ufeff%Ua\r%\r\n%Ub%',
    '<ul>\n<li>a\r</li>\n<li>b</li>\n</ul>',
  ],
};

for (const [name, [source, html]] of Object.entries(CASES)) {
  test(name, async () => {
    assert.is(toHtml(source, RHINO), `${html}\n`);
    assert.is(await streamed(source, 1, RHINO), `${html}\n`);
  });
}

test('a final line feed is added only where one is missing', () => {
  assert.equal(
    ['', HEADER, 'a\n'].map((source) => toHtml(source, RHINO)),
    ['', '', 'a\n'],
  );
});

test('the header is the meta, and titles the page', () => {
  const meta = { HEAD_TITLE: 'Tab', TITLE: 'Mill', DESCRIPTION: '5% [$]', DATE: '', TAGS: 'a, b\ufeff' };
  assert.equal(compile(HEADER, RHINO).meta, meta);
  const titleOf = (source) => /<title>(.*)<\/title>/.exec(toHtml(source, { ...RHINO, standalone: true }))[1];
  assert.equal([HEADER, HEADER.replace('Tab', ''), '%#First%'].map(titleOf), ['Tab', 'Mill', 'First']);
});

test('an error says what was found and what was expected', () => {
  const errors = {
    'é 5% off': 'rhino-unexpected-token 1:5 this % does not start an element',
    '%T\nHa$$': 'rhino-unexpected-token 2:5 this $ does not start an element',
    '%[a](b) c': "rhino-syntax 1:8 unexpected space; expecting '%'",
    '%[a]水': "rhino-syntax 1:5 unexpected '水'; expecting '('",
    '%>\t': 'rhino-syntax 1:3 unexpected tab; expecting digit',
    '%da\n$': "rhino-syntax 1:4 unexpected newline; expecting '$'",
    '%THa%%': "rhino-syntax 1:6 unexpected '%'; expecting 'R'",
    '%![](u)%': "rhino-empty-part 1:4 unexpected ']'",
    '%*a\n': "rhino-unclosed 2:1 unexpected end of input; expecting '%'",
    '%Bc': 'rhino-unclosed 1:4 unexpected end of input; expecting newline',
    '%Bc\n': 'rhino-unclosed 2:1 unexpected end of input; expecting "B%"',
    '%M': 'rhino-unclosed 1:3 unexpected end of input; expecting "M%"',
  };
  for (const [source, expected] of Object.entries(errors)) {
    const [{ code, line, column, message }] = compile(source, RHINO).diagnostics;
    assert.is(`${code} ${line}:${column} ${message}`, expected);
  }
});

test('hints give the escape, or the place of the opener', () => {
  const hintOf = (source) => compile(source, RHINO).diagnostics[0].hint;
  assert.is(hintOf('a[0]'), 'to write [ as text, type &#91;');
  assert.is(hintOf('%*costs $5%'), 'to write $ as text, type %$%');
  assert.is(hintOf('a\nb %_c\nd\n'), 'what starts at line 2, column 3 is still open');
});

test('unclosed openers close each other in pairs, however many there are', () => {
  assert.is(toHtml('%*a'.repeat(50_000), RHINO), `${'<b>a</b>*a'.repeat(25_000)}\n`);
});

test('nesting needs no call stack, and has its limits', () => {
  const deep = `${'%*a '.repeat(100_000)}${'% '.repeat(100_000)}`;
  assert.is(toHtml(deep, RHINO), `${'<b>a '.repeat(100_000)}${'</b> '.repeat(100_000)}\n`);
  assert.equal(diagnosticsOf(deep, { ...RHINO, limits: { nesting: 2 } }), ['error limit-nesting 1:9']);
  assert.equal(diagnosticsOf('%#%#%#%#a%%%%', RHINO), []);
  assert.equal(diagnosticsOf('%#%#%#%#%#a%%%%%', RHINO), ['error rhino-heading-depth 1:9']);
});

test('text, items and rows leave before the input ends', () => {
  const stream = createCompileStream(RHINO);
  const after = (chunk) => {
    stream.write(chunk);
    return String(stream.read() ?? '');
  };
  assert.is(after('one %*two\n'), 'one ');
  assert.is(after('% %Ua%\n'), '<b>two\n</b> <ul>\n<li>a</li>\n');
  assert.is(after('%THb%\n'), '</ul><table>\n<thead>\n<tr>\n<th>b</th>\n</tr>\n</thead>\n<tbody>\n');
  assert.is(after('Rc%\n'), '<tr>\n<td>c</td>\n</tr>\n');
});

test('rhinoClasses renames each class, for one document only', () => {
  const source = '%![a](b)% %Ic% %Bd\nB% %#e% %Cf%';
  const names = ['post-img', 'inline-code', 'language-', 'post-subtitle', 'head-tag', 'sp', 'cursor'];
  const classesOf = (html) => [...html.matchAll(/class="(.*?)"/g)].map(([, name]) => name);
  const rhinoClasses = Object.fromEntries(names.map((name, i) => [name, `"${i}`]));
  const renamed = ['&quot;0', '&quot;1', '&quot;2d', '&quot;3', '&quot;4', '&quot;5', '&quot;6'];
  assert.equal(classesOf(toHtml(source, { ...RHINO, rhinoClasses })), renamed);
  assert.equal(classesOf(toHtml(source, RHINO)), names.with(2, 'language-d'));
  assert.throws(() => toHtml('', { ...RHINO, rhinoClasses: { code: 'x' } }), /has no class "code"/);
  assert.throws(() => toHtml('', { ...RHINO, rhinoClasses: { sp: 1 } }), /must be a string/);
});

test('safe mode escapes tags, removes URLs and styles, and says so once a line', () => {
  const source = '<br>%*<hr>%&#91;\n<p>\n%[a](java&#115;cript:x)%%dx$y$top:0\n%';
  const html = '&lt;br&gt;<b>&lt;hr&gt;</b>&#91;\n&lt;p&gt;\n<a href="#">a</a><div id="x" class="y">\n</div>\n';
  assert.is(toHtml(source, SAFE), html);
  assert.equal(diagnosticsOf(source, SAFE), [
    'warning safe-html 1:1',
    'warning safe-html 2:1',
    'warning safe-url 3:6',
    'warning safe-restricted 3:31',
  ]);
});

test.run();
