import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';

const test = suite('ejirai');
const OPTIONS = { dialect: 'ejirai' };
const fenced = (data, text) => `(^-^)\n${data}\n(^-^)\n${text}\n(^-^)\n`;

test('the data goes to meta, and the text to the fragment', async () => {
  const source = fenced('"tags" >~< [\n"_a_",\n2.50] # note', '~ (^-^) oats\n(^-^)!\n~ rye');
  const expected = '<ul>\n<li>(^-^) oats</li>\n</ul>\n<p>(^-^)!</p>\n<ul>\n<li>rye</li>\n</ul>\n';
  assert.equal(compile(source, OPTIONS).meta, { tags: ['_a_', 2.5] });
  assert.is(toHtml(source, OPTIONS), expected);
  assert.is(await streamed(source, 1, OPTIONS), expected);
});

test('blanks may stand around fences, and empty lines outside them', () => {
  assert.is(toHtml('\ufeff\r\n \t(^-^) \r\n(^-^)\t\r\na\r\n (^-^)\r\n \r\n ', OPTIONS), '<p>a</p>\n');
});

test('a document with only data may stop after two fences', () => {
  const { html, meta, diagnostics } = compile('(^-^)\n"a" >~< 1\n(^-^)\n \n', OPTIONS);
  assert.equal([html.length, meta, diagnostics], [0, { a: 1 }, []]);
});

test('__proto__ is plain data in meta', () => {
  const { meta } = compile(fenced('"__proto__" >~< | "title" >~< "x" |', ''), OPTIONS);
  assert.equal(Object.keys(meta), ['__proto__']);
  assert.is(meta.title, undefined);
});

test('a whole page takes its title and description from the data, as text', () => {
  const source = fenced('"title" >~< "Oats <3" "description" >~< "\\"rolled\\""', '<3 Other');
  const page = toHtml(source, { ...OPTIONS, standalone: true });
  assert.match(page, '<title>Oats &lt;3</title>');
  assert.match(page, 'content="&quot;rolled&quot;"');
});

test('lines count from the top of the file', () => {
  const faults = [
    ['', 'error ejirai-missing-fence 1:1'],
    ['(^-^)\n"a" >~< [\n', 'error ejirai-missing-fence 3:1'],
    ['\n # note\n(^-^)\n(^-^)', 'error ejirai-outside-fences 2:2'],
    [`${fenced('', '')}(^-^)`, 'error ejirai-outside-fences 6:1'],
    [fenced('"a" >~< |', ''), 'error jmu-unexpected-end 3:1'],
    [fenced('"a" >~< "b', ''), 'error jmu-unclosed-string 2:9'],
    [fenced('', 'a >($'), 'error jirai-bad-image 4:3'],
    [fenced('', 'a_b'), 'warning jirai-unpaired 4:2'],
  ];
  for (const [source, expected] of faults) assert.equal(diagnosticsOf(source, OPTIONS), [expected], source);
});

test('the data is held, within the limit, only when meta is wanted', () => {
  const source = fenced(`"a" >~< [${'1234,\n'.repeat(200)}]`, 'text');
  const options = { ...OPTIONS, limits: { heldBytes: 300 } };
  assert.is(toHtml(source, options), '<p>text</p>\n');
  assert.match(diagnosticsOf(source, options)[0], 'limit-held-bytes');
});

test.run();
