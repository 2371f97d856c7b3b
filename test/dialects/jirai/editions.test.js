import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, parseJmu, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';

const test = suite('editions of Jirai and JMU');
const PROGRAM = { dialect: 'jirai', jiraiEdition: 'program' };
const EDITIONS = ['manual', 'program'];

test('each difference between the editions', async () => {
  const differences = [
    ['>(%[a][b][/c])<', '<p><a href="/c" title="b">a</a></p>\n', '<p><a alt="a" href="/c">b</a></p>'],
    ['>(%[][][])<', '<p><a href=""></a></p>\n', '<p><a alt="" href=""></a></p>'],
    ['>($[a][c.png])<', '<p><img src="c.png" alt="a"></p>\n', '<p><img alt="a" src="c.png"/></p>'],
    ['_a *b*_', '<p><b>a <i>b</i></b></p>\n', '<p><strong>a <i>b</i></strong></p>'],
    ['*a _b* _c', '<p><i>a _b</i> _c</p>\n', '<p><i>a _b</i> _c</p>'],
    [
      '"&lt;" > <&gt;>',
      '<p>&quot;&amp;lt;&quot; &gt; <code>&amp;gt;</code></p>\n',
      '<p>"&lt;" > <code>&gt;</code></p>',
    ],
    ['<3 a \n\n~ b', '<h1>a</h1>\n<ul>\n<li>b</li>\n</ul>\n', '<h1> a </h1><ul><li> b</li></ul>'],
    ['C# <#> # c', '<p>C# <code>#</code></p>\n', '<p>C</p>'],
    ['<#> # c', '<p><code>#</code></p>\n', '<p><code>#</code></p>'],
    ['~a', '<p>~a</p>\n', '<ul><li>a</li></ul>'],
    ['~ a\n#\n~ b', '<ul>\n<li>a</li>\n<li>b</li>\n</ul>\n', '<ul><li> a</li></ul><ul><li> b</li></ul>'],
  ];
  for (const [source, manual, program] of differences) {
    assert.is(toHtml(source, PROGRAM), program);
    assert.is(toHtml(source, { dialect: 'jirai' }), manual);
    assert.is(await streamed(source, 1, PROGRAM), program);
  }
});

test('in safe mode the program keeps entities, but passes no tag, attribute or script', () => {
  const safe = (source) => toHtml(source, { ...PROGRAM, safe: true });
  assert.is(safe('&lowbar; <<b>> <x'), '<p>&lowbar; <code>&lt;b</code>&gt; &lt;x</p>');
  assert.is(safe('>(%[" x="][<b>][/a"b])<'), '<p><a alt="&quot; x=&quot;" href="/a&quot;b">&lt;b&gt;</a></p>');
  for (const url of ['javascript:x', 'javascript&colon;x', '&#106;avascript:x', 'java&Tab;script:x']) {
    assert.is(safe(`>($[a][${url}])<`), '<p><img alt="a" src="#"/></p>', url);
  }
});

test('the last fence may be left out, or end the last line of text', async () => {
  const endings = [
    ['~ a', '~ a'],
    ['~ a (^-^)', '~ a'],
    ['_a_(^-^) \n\n \n', '_a_'],
    ['a (^-^)\n\nb (^-^)\n', 'a (^-^)\nb'],
    ['a (^-^)\n\n(^-^)\n', 'a (^-^)'],
    ['(^-^)(^-^)', '(^-^)'],
    ['a (^-^)\n# b\n', 'a (^-^)'],
    ['<3 (^-^)', '<3'],
  ];
  for (const jiraiEdition of EDITIONS) {
    for (const [ending, text] of endings) {
      const expected = toHtml(text, { dialect: 'jirai', jiraiEdition });
      const options = { dialect: 'ejirai', jiraiEdition };
      assert.is(toHtml(`(^-^)\n(^-^)\n${ending}`, options), expected, ending);
      assert.is(await streamed(`(^-^)\n(^-^)\n${ending}`, 1, options), expected, ending);
    }
  }
});

test('a string keeps its line ends and indentation', async () => {
  const data = '"a\nb" >~< ["c\r\n\n  # d\n", "\n"]';
  const value = { 'a\nb': ['c\n\n  # d\n', '\n'] };
  for (const jiraiEdition of EDITIONS) {
    assert.equal(parseJmu(data, { jiraiEdition }), value);
    assert.equal(JSON.parse(await streamed(data, 1, { dialect: 'jmu', jiraiEdition })), value);
    assert.equal(compile(`(^-^)\n${data}\n(^-^)`, { dialect: 'ejirai', jiraiEdition }).meta, value);
  }
});

test('a forgotten quote is reported where its string starts', () => {
  for (const source of ['"a" >~< "b\n"c" >~< 1\n', '"a" >~< "b\nc\n']) {
    assert.equal(diagnosticsOf(source, { dialect: 'jmu' }), ['error jmu-unclosed-string 1:9']);
  }
  assert.equal(diagnosticsOf('"a\n" >~< 1\n"a\n" >~< 2', { dialect: 'jmu' }), ['error jmu-repeated-key 3:1']);
});

test('in the program edition a backslash is always itself', () => {
  assert.equal(parseJmu('"a" >~< "b\\\\c\\"', { jiraiEdition: 'program' }), { a: 'b\\\\c\\' });
});

test.run();
