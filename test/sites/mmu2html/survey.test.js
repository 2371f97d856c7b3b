import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { profiles } from '../../dialects/mmu/profile.js';
import { scratch } from '../../support/helpers.js';
import { importSource } from '../../support/source.js';

const test = suite('mmu2html first pass');
const { Survey, surveyOne, surveyBatch, surveyPages, compileBorrowed, mmu } = await importSource(
  'sites/mmu2html/survey.ts',
  'sites/mmu2html/pages.ts',
  'stream/whole.ts',
  'dialects/mmu/index.ts',
);

const SETTINGS = { seed: Number(process.env.FUZZ_SEED ?? 7), numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };
const PIECES = ['\n\n', '\n\n', '\n \n', '\n', 'a', ' ', '[tag:a]', '[tag:b]', '[img:c]', '\n[git-repo-commits:r]\n'];
const ODD_PIECES = ['[tag:"\\\\\t\n]', '[file:d|img:e|width=3]', '\n[git-repo-checkout:r|branch=]\n', '\r\n', 'é'];

const piece = fc.oneof(fc.constantFrom(...PIECES, ...ODD_PIECES), fc.constantFrom(...profiles[0].pieces));
const body = fc.array(piece, { maxLength: 40, size: 'max' }).map((parts) => `\n${parts.join('')}`);

/** Collects through a site's hooks, while the scanner goes through every block. */
function fullSurvey(source) {
  const survey = new Survey('a', 'a.txt', []);
  const mmuSite = {
    root: '',
    folder: '',
    plainPages: new Uint8Array(0),
    pageUrl: () => '',
    resourceUrl: () => '',
    include: () => new Uint8Array(0),
    fileUrl: (path) => survey.addFile(path) ?? '',
    image: (...values) => survey.addFile(...values) ?? { url: '' },
    tagPage: (name) => survey.addTag(name),
    block: (tag) => (tag.name.startsWith('git-') ? (survey.addGitTag(tag) ?? '') : ''),
  };
  compileBorrowed(mmu, source, { mmuSite });
  return survey;
}

test('leaping over blocks finds what a full scan finds, whole or in slices', () => {
  // A full scan asks for each tag once.
  const findingsOf = ({ tags, fileLinks, gitTags }) => ({ tags: [...new Set(tags)], fileLinks, gitTags });
  const agrees = (source, padding) => {
    const expected = findingsOf(fullSurvey(source));
    assert.equal(findingsOf(surveyOne('a', 'a.txt', source, {})), expected);
    const inSlices = surveyOne('a', 'a.txt', '\n'.repeat(padding) + source, { limits: { heldBytes: 4000 } });
    assert.equal(findingsOf(inSlices), expected);
  };
  fc.assert(fc.property(body, fc.integer({ min: 3850, max: 4000 }), agrees), SETTINGS);
});

test('a batch finds in each page what is found in it alone', () => {
  const head = fc.constantFrom('', 'title: "A"', '\ufefftitle: B\r\nblog-date: 2030-01-02', 'title: A\ntitle:');
  const page = fc.oneof(
    fc.tuple(head, body).map((parts) => parts.join('\n')),
    head,
  );
  const agrees = (pages) => {
    const findings = surveyBatch(Buffer.from(`\0${pages.join('\0')}`), pages.length);
    // Many tiny pages in a row look like UTF-16.
    fc.pre(findings !== undefined || pages.join('').length > 64);
    assert.equal(
      findings.map((found) => new Survey('a', 'a.txt', found)),
      pages.map((source) => surveyOne('a', 'a.txt', Buffer.from(source), {})),
    );
  };
  fc.assert(fc.property(fc.array(page, { minLength: 1, maxLength: 4 }), agrees), SETTINGS);
});

function surveyTree(files) {
  const folder = scratch(files);
  const pages = new Map([...Object.keys(files), 'gone'].map((name) => [name, `${folder}/${name}`]));
  const diagnostics = [];
  const { surveys } = surveyPages({ pages, special: {} }, {}, diagnostics);
  const titles = Array.from(surveys.values(), ({ meta }) => meta.title);
  return { titles, faults: diagnostics.map(({ code, line }) => `${code} ${line}`) };
}

test('a page that cannot go in a batch is read by itself, and spoils no other', () => {
  const unusual = [
    ['title: b\0c\n', 'b\0c'],
    [Buffer.from('\ufefftitle: b\n', 'utf16le'), 'b'],
    [`title: b\n${'long\n'.repeat(400_000)}`, 'b'],
    ['title: b\nblog-date: soon\n', undefined, 'mmu-blog-date 2'],
    [Buffer.from('title: b\n\xe9', 'latin1'), undefined, 'invalid-encoding 2'],
    [Buffer.from('мельница'.repeat(9), 'utf16le'), undefined, 'invalid-encoding 1'],
  ];
  for (const [b, title, fault] of unusual) {
    const { titles, faults } = surveyTree({ a: `title: a\n${'text '.repeat(20)}`, b, c: 'title: c' });
    assert.equal(titles, ['a', title, 'c'].filter(Boolean));
    assert.equal(faults.slice(0, -1), fault ? [fault] : []);
    assert.match(faults.at(-1), 'io-read');
  }
});

test('pages keep their order across batches', () => {
  const names = Array.from({ length: 12 }, (_, i) => `p${i}`);
  const files = Object.fromEntries(names.map((name) => [name, `title: ${name}\n${'a\n\n'.repeat(20_000)}`]));
  assert.equal(surveyTree(files).titles, names);
});

test.run();
