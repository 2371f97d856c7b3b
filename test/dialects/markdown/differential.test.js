// Compares random documents with the reference implementations. FUZZ_RUNS and FUZZ_SEED make it a longer search.
import { execFileSync } from 'node:child_process';
import { HtmlRenderer, Parser } from 'commonmark';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { generateDocument, generateLists, generateNonAscii, generateTables } from '../../../corpus/generate/gfm.js';
import { createRandom } from '../../../corpus/generate/prose.js';
import { toHtml } from '../../../dist/index.js';
import { scratch, testWith } from '../../support/helpers.js';
import { randomCommonMark, randomGfm } from './random-markdown.js';

const test = suite('Markdown beside other implementations');
const SEED = Number(process.env.FUZZ_SEED ?? 7);
const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const EXTENSIONS = '-e table -e strikethrough -e autolink -e tasklist -e footnotes';

/** Each reason for a difference, and what a source must hold for it to apply. */
const UNLIKE_THE_PACKAGE = {
  'the package trims no-break spaces, and takes them for white space in tags':
    /^[-*+>\d.)# \t]*\u00a0|\u00a0[ \t#]*$|<.*\u00a0/m,
  'the package takes no tab for white space in a link or definition, or before a line end': /\][:(][\s\S]*\t|\t *\n/,
  'the package empties a line of blanks in a list, where the spec takes only the item’s indentation':
    /^[ \t>]*[ \t]{2}$/m,
  'the package leaves an empty paragraph where only definitions come before a rule': /\]:[\s\S]*---/,
  'the package trims a no-break space before a fence’s language too': /(```|~~~) *\u00a0/,
  'brackets round white space are no label, so the reference before them stands by itself': /\]\[\s+\]/,
  'a blank line at the end of an open HTML block makes a list loose, as in cmark': /<(pre|!|\?)[\s\S]*\n[ \t>]*\n/,
  'entities in an autolink are decoded, as in cmark': /<ab:\S*&/,
};

const UNLIKE_CMARK_GFM = {
  'as the GFM spec has it, only the box ticks a task, and a task may follow another marker':
    /\[ \].*\[x\]|(>|\]:|[-*+.)][ \t]).*[-*+.)][ \t]+\[[ x]\]/i,
  'since CommonMark 0.30 a lone tag does not interrupt a lazy paragraph, here that of a footnote':
    /\]:[\s\S]*\n[ \t>]*<.*>\s*\n/,
  'cmark-gfm loses the text of a footnote reference that spans lines': /\[\^[^\]]*\n/,
  'cmark-gfm keeps the indentation of a lazy line, where it can make a cell': /\n[ \t]+\|.*\n.*-/,
  'cmark-gfm finds a task in a lazy line, and lets an empty item go on after a line of blanks':
    /\s{2}[-1]\.? \[.\] |[-*+.)\]]\s*\n[ \t>]+\n/,
  'cmark-gfm finds addresses in a link after an autolink in an image in it': /\[.*!\[.*<.*@/,
  'of two footnotes with one name, one inside the other, we keep the first': /(\[\^.\]:)[\s\S]*\1/i,
  'cmark-gfm has the older rules for link definitions and underlines below them': /\[[^^].*\]:/,
};

/** In an image's description cmark writes a space for a line end and escapes HTML, and so do we. */
class ReferenceRenderer extends HtmlRenderer {
  softbreak() {
    this.lit(this.disableTags > 0 ? ' ' : '\n');
  }

  linebreak() {
    this.lit(this.disableTags > 0 ? ' ' : '<br />\n');
  }

  html_inline({ literal }) {
    this.lit(this.disableTags > 0 ? this.esc(literal) : literal);
  }
}

function documents(make, count) {
  const random = createRandom(SEED);
  return Array.from({ length: count }, () => make(random));
}

/** One shell runs them all, as starting a program from Node takes longer than cmark-gfm does. */
function runCmarkGfm(sources, flags) {
  const cwd = scratch(Object.fromEntries(sources.map((source, i) => [`${String(i).padStart(9, '0')}.md`, source])));
  const script = `for file in *.md; do cmark-gfm --unsafe ${flags} "$file"; printf '\\0'; done`;
  return execFileSync('sh', ['-c', script], { cwd, encoding: 'utf8', maxBuffer: 1 << 28 }).split('\0');
}

function assertAgreement(results, reasons) {
  const different = results.filter(({ actual, expected }) => actual !== expected);
  for (const { source, actual, expected } of different) {
    if (Object.values(reasons).some((pattern) => pattern.test(source))) continue;
    assert.is(actual, expected, `seed ${SEED}: ${JSON.stringify(source)}`);
  }
  assert.ok(different.length <= results.length / 25, `${different.length} of ${results.length} needed a reason`);
}

test('commonmark agrees with the commonmark package', () => {
  const results = documents(randomCommonMark, RUNS * 10).map((source) => ({
    source,
    actual: toHtml(source, { dialect: 'commonmark' }),
    expected: new ReferenceRenderer().render(new Parser().parse(source)),
  }));
  assertAgreement(results, UNLIKE_THE_PACKAGE);
});

testWith(test, 'cmark-gfm', 'the extensions agree with cmark-gfm wherever its older CommonMark does', () => {
  const sources = documents(randomGfm, RUNS);
  const withoutExtensions = runCmarkGfm(sources, '');
  const withExtensions = runCmarkGfm(sources, EXTENSIONS);
  const results = sources
    .map((source, i) => ({ source, actual: toHtml(source), expected: withExtensions[i] }))
    .filter(({ source }, i) => toHtml(source, { dialect: 'commonmark' }) === withoutExtensions[i]);
  assert.ok(results.length > RUNS * 0.9);
  assertAgreement(results, UNLIKE_CMARK_GFM);
});

testWith(test, 'cmark-gfm', 'realistic documents agree with cmark-gfm exactly', () => {
  const generators = [generateDocument, generateTables, generateLists, generateNonAscii];
  const sources = generators.map((generate) => generate(createRandom(SEED), 50_000));
  const expected = runCmarkGfm(sources, EXTENSIONS);
  for (const [i, source] of sources.entries()) assert.fixture(toHtml(source), expected[i]);
});

test.run();
