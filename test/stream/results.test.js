import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, DIALECTS, toText } from '../../dist/index.js';
import { corpusDocuments } from '../support/corpus.js';

const test = suite('headings and text');

test('headings hold decoded words, and stay out of a comparison of results', () => {
  const result = compile('# A *b* &amp; "c"[^n]\n\nd\n--\n\n[^n]: e', { headingIds: true });
  assert.equal(
    result.headings.map(({ level, text }) => [level, text]),
    [
      [1, 'A b & "c"'],
      [2, 'd'],
    ],
  );
  assert.is(result.headings[1].id, 'd');
  assert.equal(compile('# a').headings, [{ level: 1, text: 'a' }]);
  assert.equal(Object.keys(result).sort(), ['diagnostics', 'html', 'meta']);
});

test('toText parts blocks by an empty line, and leaves markup out', () => {
  const source =
    '# A\n\n- [ ] *b*  \nc[^n]\n- ![d](e) &lt;\n\nf|g\n-|-\nh|i\n\n```\n  j\n\nk\n```\n<script>l</script>\n\n[^n]: m';
  assert.is(toText(source, { standalone: true }), 'A\n\nb\nc\n\nd <\n\nf\tg\n\nh\ti\n\n  j\n\nk\n\nm');
  assert.is(toText('"a" >~< "b \\" c"\n"d" >~< ["e"]', { dialect: 'jmu' }), 'b " c\n\ne');
});

test('both work in every dialect', () => {
  for (const dialect of DIALECTS) {
    for (const source of corpusDocuments(dialect)) {
      const text = toText(source, { dialect });
      const { html, headings } = compile(source, { dialect });
      assert.ok(text.length > 0 && text.length < html.length, dialect);
      assert.is(headings.length > 0, dialect !== 'jmu' && /<h[1-6][ >]/.test(Buffer.from(html).toString()), dialect);
      for (const heading of headings) assert.match(text, heading.text);
    }
  }
});

test.run();
