import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createRandom } from '../../corpus/generate/prose.js';
import { compile } from '../../dist/index.js';
import { mutate } from '../fuzz/mutate.js';
import { corpusDocuments } from '../support/corpus.js';
import { streamed } from '../support/helpers.js';
import { loadProfiles } from '../support/profiles.js';
import { outcomeOf } from '../support/properties.js';

const test = suite('marks');
const [LINK, IMAGE] = [0, 1];

/** Takes every kind, and lists the marks with their offsets in the whole fragment. */
function listingReader() {
  const list = [];
  let passed = 0;
  const read = (html, marks) => {
    for (const mark of marks) list.push({ ...mark, offset: passed + mark.offset });
    passed += html.length;
    return html;
  };
  return { kinds: -1, list, read };
}

for (const profile of await loadProfiles()) {
  const { dialect } = profile;
  test(`${dialect}: marks change no byte, and do not depend on the chunks`, async () => {
    const random = createRandom(7);
    const pool = [(profile.wrap ?? String)(''), ...corpusDocuments(dialect)];
    for (const text of [...pool, ...Array.from({ length: 400 }, () => mutate(random, pool, profile))]) {
      const extras = { headingIds: true, rewriteLinks: true, alerts: true };
      const options = { ...profile.options, ...extras, dialect, safe: random.chance(0.3) };
      const [whole, chunked] = [listingReader(), listingReader()];
      const result = compile(text, { ...options, markReader: whole });
      const about = JSON.stringify(text.slice(0, 2000));
      assert.equal(result, compile(text, options), about);
      if (result.html.length === 0) continue;
      await outcomeOf(() => streamed(text, text.length < 400 ? 3 : 97, { ...options, markReader: chunked }));
      assert.equal(chunked.list, whole.list, about);
    }
  });
}

test('a link is marked after its URL, with the place of that URL and what was typed', () => {
  const markReader = listingReader();
  const source = '# é\n\n> a [b](x.md#c) ![d][e]\n\n[e]: <y.png>\n';
  const html = Buffer.from(compile(source, { rewriteLinks: true, markReader }).html);
  const urls = markReader.list
    .filter(({ kind }) => kind === LINK || kind === IMAGE)
    .map(({ offset, line, column, note }) => [String(html.subarray(0, offset)).split('"').pop(), line, column, note]);
  assert.equal(urls, [
    ['x.html#c', 3, 9, 'x.md#c'],
    ['y.png', 5, 7, ''],
  ]);
});

test.run();
