import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../../dist/index.js';
import { withMarksShown } from '../../support/shown-marks.js';

const test = suite('rhino marks');
const shown = (source, kinds, options) => withMarksShown(source, kinds, { dialect: 'rhino', ...options });

test('a URL is marked with its own place, which may be lines after its label', () => {
  assert.is(
    shown('é %[a\n%![b](c.png)%](/d)%', ['Link', 'Image']),
    'é <a href="/d«Link 2:16»">a\n<img class="post-img" alt="b" src="c.png«Image 2:7»" width="800" height="600"></a>\n',
  );
});

test('a reference and a footnote mark their links to each other', () => {
  const html = shown('a%>1%\n%<2b%', ['Link']);
  assert.match(html, 'href="#foot-1«Link 1:2»"');
  assert.match(html, 'href="#ref-2«Link 2:5»"');
});

test('no mark gets into the id of a heading', () => {
  const html = shown('%#<i>a</i> %*%[b](c)%%%', ['Link', 'Html', 'HtmlEnd', 'Block']);
  assert.match(html, /^«Block 1:1»<h2 id="[^«"]*" class="post-subtitle">«Html 1:3»<i>/);
  assert.is(html.replace(/«.*?»/g, ''), toHtml('%#<i>a</i> %*%[b](c)%%%', { dialect: 'rhino' }));
});

test('raw HTML is marked from its first tag, across escapes, and not in safe mode', () => {
  const kinds = ['Html', 'HtmlEnd'];
  assert.is(
    shown('a\nb <x y="%p%">%*c%<z>', kinds),
    'a\nb «Html 2:3»<x y="%">«HtmlEnd»<b>c</b>«Html 2:18»<z>«HtmlEnd»\n',
  );
  assert.is(shown('<x>', kinds, { safe: true }), '&lt;x&gt;\n');
});

test('each block is marked before its first tag, and code all round', () => {
  const html = shown('%Ca%\n%Ub%\n%Oc%\n%THd%Re%%\n%di$\nf%\n%<1g%', ['Block']);
  assert.equal(
    [...html.matchAll(/«Block (\d):1»<(\w+)/g)].map(([, line, tag]) => line + tag),
    ['1blockquote', '2ul', '2li', '3ol', '3li', '4table', '5div', '7p'],
  );
  assert.is(
    shown('%Bc\nx\nB%', ['Code', 'CodeEnd']),
    '«Code 1:1 c»<pre>\n<code class="language-c">\nx\n</code></pre>«CodeEnd»\n',
  );
});

test.run();
