import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { profiles } from '../../dialects/mmu/profile.js';
import { importSource } from '../../support/source.js';

const test = suite('mmu2html first pass');
const { Survey, compileBorrowed, mmu } = await importSource(
  'sites/mmu2html/survey.ts',
  'stream/whole.ts',
  'dialects/mmu/index.ts',
);

const SETTINGS = { seed: Number(process.env.FUZZ_SEED ?? 7), numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };
const PIECES = ['\n\n', '\n\n', '\n \n', '\n', 'a', ' ', '[tag:a]', '[tag:b]', '[img:c]', '\n[git-repo-commits:r]\n'];

/** Collects as a survey does, but has the scanner go through every block. */
function fullSurvey(source) {
  const survey = Object.assign(new Survey('a', 'a.txt', '', {}), { isSurvey: false });
  compileBorrowed(mmu, source, { mmuSite: survey });
  return survey;
}

test('leaping over blocks finds what a full scan finds, whole or in slices', () => {
  const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...profiles[0].pieces));
  const text = fc.array(piece, { maxLength: 40, size: 'max' }).map((parts) => `\n${parts.join('')}`);
  const findingsOf = ({ tags, fileLinks, gitTags }) => ({ tags, fileLinks, gitTags });
  const agrees = (source, padding) => {
    const expected = findingsOf(fullSurvey(source));
    assert.equal(findingsOf(new Survey('a', 'a.txt', source, {})), expected);
    const inSlices = new Survey('a', 'a.txt', '\n'.repeat(padding) + source, { limits: { heldBytes: 4000 } });
    assert.equal(findingsOf(inSlices), expected);
  };
  fc.assert(fc.property(text, fc.integer({ min: 3850, max: 4000 }), agrees), SETTINGS);
});

test.run();
