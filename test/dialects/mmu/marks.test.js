import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../../dist/index.js';

const test = suite('mmu marks');
const [LINK, IMAGE, HTML, HTML_BLOCK, HTML_END, BLOCK, CODE, CODE_END] = [0, 1, 2, 3, 4, 5, 6, 7];

/** Each mark of those kinds, with the output before and after it. */
function marksOf(source, kinds, options) {
  const found = [];
  const read = (bytes, marks) => {
    const html = Buffer.from(bytes);
    for (const { offset, line, column, note } of marks) {
      const [before, after] = [html.toString('utf8', 0, offset), html.toString('utf8', offset)];
      found.push({ place: `${line}:${column}`, note, before, after });
    }
    return bytes;
  };
  const markReader = { kinds: kinds.reduce((bits, kind) => bits | (1 << kind), 0), read };
  compile(source, { dialect: 'mmu', markReader, ...options });
  return found;
}

test('a URL is marked with its own place, also in lines that were joined, and with what was typed for it', () => {
  const marks = marksOf('é [mill/#a|b]\n<<< note\n   [file: a.png|img:s.png] [https://a.b]', [LINK, IMAGE]);
  assert.equal(
    marks.map(({ before, place, note }) => [before.split('"').pop(), place, note]),
    [
      ['mill/index.html#a', '1:4', 'mill/#a'],
      ['a.png', '3:11', ''],
      ['s.png', '3:21', ''],
      ['https://a.b', '3:29', ''],
    ],
  );
});

test('every block is marked before its first tag, and a table of contents with nothing in it is not', () => {
  const marks = marksOf('[toc|limit=0]\n[toc]\n== a\nb\n- c\n## d\n----\ne\n----', [BLOCK]);
  assert.equal(
    marks.map(({ after, place }) => `${/^<(\w+)/.exec(after)[1]} ${place}`),
    ['nav 2:1', 'h1 3:1', 'p 4:1', 'ul 5:1', 'li 5:1', 'ol 6:1', 'li 6:1', 'pre 7:1'],
  );
});

test('a verbatim block lies between its marks, closed or not', () => {
  for (const source of ['a\n----\nb\n----', 'a\n----\nb']) {
    const [start, end] = marksOf(source, [CODE, CODE_END]);
    assert.equal([start.after, end.after], ['<pre><code>b\n</code></pre>\n', '']);
  }
});

test('raw HTML is marked again after a comment line, so that its lines can be counted', () => {
  const marks = marksOf('a <b>\n<pre>\n<<< note\nc</pre>', [HTML, HTML_BLOCK, HTML_END]);
  const pieces = [0, 2, 4].map((i) => [marks[i].place, marks[i + 1].before.slice(marks[i].before.length)]);
  assert.equal(pieces, [
    ['1:3', '<b>'],
    ['2:1', '<pre>\n'],
    ['4:1', 'c</pre>\n'],
  ]);
});

test('an included byte that is not UTF-8 reaches a table of contents, marks or none', () => {
  const options = { dialect: 'mmu', readInclude: () => Uint8Array.of(0x61, 0xff, 0x62) };
  const source = '[toc]\n== [rawinclude:a] [b|c]';
  const { html } = compile(source, { ...options, markReader: { kinds: -1, read: (bytes) => bytes } });
  assert.equal(html, compile(source, options).html);
  assert.match(Buffer.from(html).toString('latin1'), '>a\xffb c</a>');
});

test.run();
