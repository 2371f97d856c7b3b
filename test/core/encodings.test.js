import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, toHtml } from '../../dist/index.js';
import { streamed } from '../support/helpers.js';

const test = suite('files as people save them');
const CLEAN = '---\ntitle: Mühle\n---\n# 水車 🌾\n\n```\na\nb\n```\n';
const HTML = '<h1>水車 🌾</h1>\n<pre><code>a\nb\n</code></pre>\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

const FORMS = {
  'UTF-8 with a BOM': Buffer.from(`\ufeff${CLEAN}`),
  CRLF: Buffer.from(CLEAN.replaceAll('\n', '\r\n')),
  'mixed line ends': Buffer.from(CLEAN.replace(/\n(?=[a#t])/g, '\r\n')),
  'UTF-16LE': utf16(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': utf16(`\ufeff${CLEAN}`).swap16(),
};

for (const [name, bytes] of Object.entries(FORMS)) {
  test(`${name}, whole and in chunks of any size`, async () => {
    assert.is(toHtml(bytes), HTML);
    assert.equal(compile(bytes).meta, { title: 'Mühle' });
    for (const size of [1, 2, 3, 5]) assert.is(await streamed(bytes, size), HTML);
  });
}

async function assertRefused(bytes, line, pattern) {
  const [whole] = compile(bytes, { filename: 'a.md' }).diagnostics;
  const [chunked] = (await streamed(bytes, 1, { filename: 'a.md' }).catch((error) => error)).diagnostics;
  for (const { code, file, message, hint, ...place } of [whole, chunked]) {
    assert.equal([code, file, place.line], ['invalid-encoding', 'a.md', line]);
    assert.match(`${message} ${hint}`, pattern);
  }
}

test('Windows-1252 is refused with its line, and read with the option', async () => {
  const bytes = Buffer.from('fine\n\n\x93caf\xe9\x94 \x80\n', 'latin1');
  await assertRefused(bytes, 3, /0x93.*--encoding windows-1252/);
  assert.is(toHtml(bytes, { encoding: 'windows-1252' }), '<p>fine</p>\n<p>“café” €</p>\n');
  assert.is(await streamed(bytes, 1, { encoding: 'latin1' }), '<p>fine</p>\n<p>“café” €</p>\n');
});

test('UTF-16 with no BOM is refused even where it is valid UTF-8, and read with the option', async () => {
  for (const text of ['# Title\n', 'Привет, мир\n', '“Quoted” words\n', '水 and text in UTF-16\n']) {
    await assertRefused(utf16(text), 1, /UTF-16/);
    await assertRefused(utf16(text).swap16(), 1, /UTF-16/);
    assert.is(toHtml(utf16(text), { encoding: 'utf16le' }), toHtml(text));
  }
});

test('a NUL here and there is not taken for UTF-16', () => {
  for (const text of ['a\0b', '\0', 'a\0', '\0\0\0\0', 'a\0 plain text', 'x\n\0y\n', '\x01'.repeat(80)])
    assert.is(toHtml(Buffer.from(text), { dialect: 'cmf' }), `<p>${text}</p>\n`);
});

test('a file that is cut short, or is UTF-32, is refused', async () => {
  await assertRefused(Buffer.from('a\n水').subarray(0, -1), 2, /not valid UTF-8/);
  await assertRefused(utf16('\ufeffa\nb').subarray(0, -1), 2, /not valid UTF-16LE/);
  await assertRefused(utf16('\ufeffa\n\ud800b'), 2, /not valid UTF-16LE/);
  await assertRefused(Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 1, /UTF-32/);
});

test('a BOM wins over the option, which a string ignores', () => {
  assert.is(toHtml(Buffer.from('\ufeffé'), { encoding: 'windows-1252' }), '<p>é</p>\n');
  assert.is(toHtml('\ufeffé', { encoding: 'utf-16be' }), '<p>é</p>\n');
});

test('any string goes in and comes out as TextEncoder and TextDecoder would have it', () => {
  const unit = fc.oneof(
    fc.constantFrom(
      'plain words of some length ',
      'é',
      'ÿ',
      'я',
      '水',
      '🌾',
      '\ud83c',
      '\udf3e',
      '\u07ff',
      '\u0800',
      '\uffff',
      '\u0080',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const property = fc.property(fc.array(unit, { maxLength: 200, size: 'max' }), (units) => {
    const text = `a${units.join('').replace(/[\r\n]/g, '')}`;
    assert.is(toHtml(`DOC-RAW-TEXT 1\n${text}`, { dialect: 'cmf' }), `<p>${text.toWellFormed()}</p>\n`);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

test('a character is read rightly or refused on its line, however the file is cut', async () => {
  const lacking = [
    ['windows-949', '8c63', '똠'],
    ['windows-949', 'c164', '햏'],
    ['big5', '9def', '嘅'],
  ];
  for (const [encoding, hex, character] of lacking) {
    const source = Buffer.from(`610a${hex}0a`, 'hex');
    const { html, diagnostics } = compile(source, { encoding });
    const outcome = await streamed(source, 1, { encoding }).catch((error) => error.diagnostics);
    if (diagnostics.length === 0) {
      assert.equal([String(Buffer.from(html)), outcome], Array(2).fill(`<p>a\n${character}</p>\n`));
    } else {
      assert.equal([diagnostics[0].code, diagnostics[0].line, outcome], ['invalid-encoding', 2, diagnostics]);
      assert.match(diagnostics[0].hint, 'iconv -f');
    }
  }
  const known = [
    ['windows-949', 'c7d1b1db', '한글'],
    ['big5', 'a4a4a4e5', '中文'],
    ['gbk', 'd6d0a8bf9439fc36', '中ǹ😀'],
    ['shift_jis', '82a01a1c7f', 'あ\x1a\x1c\x7f'],
    ['ibm866', 'a01a', 'а\x1a'],
  ];
  for (const [encoding, hex, text] of known) {
    assert.is(await streamed(Buffer.from(hex, 'hex'), 1, { encoding }), `<p>${text}</p>\n`);
  }
});

test.run();
