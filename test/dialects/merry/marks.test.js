import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../../dist/index.js';
import { withMarksShown } from '../../support/shown-marks.js';

const test = suite('merry marks');
const shown = (source, kinds, options) => withMarksShown(source, kinds, { dialect: 'merry', ...options });

test('each use of a tag is marked with the place of the URL in its directive', () => {
  assert.is(
    shown('[]{1}[]{1}[]{2}\n| href 1 /a\n| href 2 "b c"', ['Link']),
    '<p><a href=/a«Link 2:10»></a><a href=/a«Link 2:10»></a><a href="b c«Link 3:11»"></a></p>',
  );
});

test('raw HTML is marked in text, verbatims and fences, and not in safe mode', () => {
  const kinds = ['Html', 'HtmlBlock', 'HtmlEnd'];
  assert.is(
    shown('a\n<b>`<c>`\n```\n<d>\n```', kinds),
    '<p><span>a</span> <span>«Html 2:1»<b>«HtmlEnd»</span><span>«Html 2:5»<c>«HtmlEnd» </span></p>' +
      '<div>«HtmlBlock 4:1»<d>\n«HtmlEnd»</div>',
  );
  assert.not.match(shown('<b>\n```\n<d>\n```', kinds, { safe: true }), '«');
});

test('each block is marked before its first tag, and code all round', () => {
  const html = shown('# a\n## b\n<\nc\n-- # d\n```\ne\n```', ['Block']);
  assert.equal(
    [...html.matchAll(/«Block (\d):\d»<(\w+)/g)].map(([, line, tag]) => line + tag),
    ['1section', '2section', '4p', '5ul', '5li', '5h1', '6div'],
  );
  assert.is(shown('```\nx\n```{m}', ['Code', 'CodeEnd']), '«Code 1:1»<pre>x\n</pre>«CodeEnd»');
});

test('a command gets no mark, and its output is never taken for one', () => {
  const kinds = ['Block', 'HtmlBlock', 'HtmlEnd'];
  assert.is(shown('```\n<a>\n```{t}\n| rewrite t cat', kinds, { allowExec: true }), '<a>');
  const markReader = { kinds: -1, read: (html) => html };
  const { html } = compile('| embed printf \\377\\200\\377', { dialect: 'merry', allowExec: true, markReader });
  assert.equal([...html], [0xff, 0x80, 0xff]);
});

test.run();
