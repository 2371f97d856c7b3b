import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../../dist/index.js';
import { streamed } from '../../support/helpers.js';

const test = suite("annaScript's macros option");
const withMacros = (macros) => ({ dialect: 'annascript', macros });

test('a macro is called once, with its parts escaped and raw', async () => {
  const calls = [];
  const options = withMacros({ tip: (call) => `<hr id="${calls.push(call)}">` });
  const source = 'a\n::tip to="<b>" __proto__=c\n *d* < \n\n e\n::\nf';
  assert.is(await streamed(source, 1, options), '<p>a</p>\n<hr id="1">\n<p>f</p>');
  const [{ name, body, attributes, raw }] = calls;
  assert.equal([name, body, raw.body], ['tip', '<em>d</em> &lt;\n e', '*d* <\n e']);
  assert.is(JSON.stringify(attributes), '{"to":"&lt;b&gt;","__proto__":"c"}');
  assert.is(raw.attributes.to, '<b>');
});

test('a macro wins over a built-in one, and inherited names are no macros', () => {
  const html = toHtml('::chart\n::\n::constructor\n::', withMacros({ chart: () => 'mine' }));
  assert.is(html, 'mine\n<div class="constructor"></div>');
});

test('a macro can compile its body as blocks', () => {
  const options = withMacros({ aside: ({ raw }) => `<aside>${toHtml(raw.body, options)}</aside>` });
  const html = toHtml('*a*\n::aside\n# b\n- c\n::\n_d_', options);
  assert.is(html, '<p><em>a</em></p>\n<aside><h1>b</h1>\n<ul><li>c</li></ul></aside>\n<p><u>d</u></p>');
});

test('a faulty macro is named, and what a macro throws reaches the caller', () => {
  assert.throws(() => toHtml('::a', withMacros({ a: 'b' })), /macros\.a must be a function/);
  assert.throws(() => toHtml('::a', withMacros({ a: async () => 'b' })), /macros\.a must return a string/);
  assert.throws(() => toHtml('::a\n{', withMacros({ a: ({ raw }) => JSON.parse(raw.body) })), /JSON/);
});

test.run();
