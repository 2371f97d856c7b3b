import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { generateDocument } from '../../../corpus/generate/gfm.js';
import { createRandom } from '../../../corpus/generate/prose.js';
import { createCompileStream, toHtml } from '../../../dist/index.js';
import { streamed } from '../../support/helpers.js';
import { randomGfm } from './random-markdown.js';

const test = suite('Markdown in a stream');

/** What leaves the stream after each chunk. */
function outputs(...chunks) {
  const stream = createCompileStream();
  return chunks.map((chunk) => {
    stream.write(chunk);
    return String(stream.read() ?? '');
  });
}

test('a block leaves as soon as it is settled', () => {
  assert.equal(outputs('# a\nb\n', '\n'), ['<h1>a</h1>\n', '<p>b</p>\n']);
});

test('code, HTML, rows and quotes leave a piece at a time', () => {
  assert.equal(outputs('```\na\n', 'b\n'), ['<pre><code>a\n', 'b\n']);
  assert.equal(outputs('<div>\n', 'a\n'), ['<div>\n', 'a\n']);
  assert.equal(outputs('|a\n|-\n', 'b\n').at(-1), '<tbody>\n<tr>\n<td>b</td>\n</tr>\n');
  assert.equal(outputs('> a\n>\n'), ['<blockquote>\n<p>a</p>\n']);
});

test('a list waits only until it is known to be loose', () => {
  assert.equal(outputs('- a\n\n', '- b\n'), ['', '<ul>\n<li>\n<p>a</p>\n</li>\n<li>']);
});

test('a reference waits for its definition, and no longer', () => {
  assert.equal(outputs('a\n\n[b]\n\nc\n\n', '[b]: /u\n\n'), ['<p>a</p>\n', '<p><a href="/u">b</a></p>\n<p>c</p>\n']);
  const [before, after] = outputs('a[^1]\n\n', '[^1]: b\n\nc\n\n');
  assert.is(before, '');
  assert.match(after, /^<p>a<sup.*\n<p>c<\/p>\n$/);
});

test('tasks, empty brackets and inline links hold nothing up', () => {
  assert.match(outputs('- [x] [ ] [] [a](b)\n\nc\n\n')[0], /<p>c<\/p>\n$/);
});

test('a block that is costly to try again is still written in the end', async () => {
  const source = `[a]: ${'u'.repeat(9000)}\n\n${'[a] '.repeat(10)}[b]\n\n[b]: /u\n\n${'c\n\n'.repeat(40_000)}`;
  assert.ok((await streamed(source, 500)) === toHtml(source));
});

test('ordinary Markdown stays within a small limit on held bytes', async () => {
  const source = generateDocument(createRandom(3), 300_000);
  assert.is(await streamed(source, 1000, { limits: { heldBytes: 8000 } }), toHtml(source));
});

test('a document that is held beyond the kernel’s memory gives the same bytes', () => {
  const page = generateDocument(createRandom(3), 100_000);
  const copies = 45;
  const html = toHtml(`[x]\n\n${`${page}\n***\n`.repeat(copies)}`);
  assert.ok(html === `<p>[x]</p>\n${`${toHtml(page)}<hr />\n`.repeat(copies)}`);
});

test('random documents give the same bytes a line at a time, with every option', async () => {
  const random = createRandom(Number(process.env.FUZZ_SEED ?? 11));
  const options = { headingIds: true, alerts: true, rewriteLinks: true, highlight: (code) => `[${code.length}]` };
  for (let run = Number(process.env.FUZZ_RUNS ?? 300); run > 0; run--) {
    const source = randomGfm(random) + (random.chance(0.2) ? '> [!TIP]\n' : '') + randomGfm(random);
    const settings = random.chance(0.5) ? options : { safe: random.chance(0.3) };
    assert.is(await streamed(source, 3, settings), toHtml(source, settings), JSON.stringify(source));
  }
});

test.run();
