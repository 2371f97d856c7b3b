import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../../dist/index.js';
import { inline, macroBodyText, paragraphText, SYMBOLS } from './reference.js';

const test = suite('annaScript against a naive reference');
const SETTINGS = { seed: Number(process.env.FUZZ_SEED ?? 7), numRuns: Number(process.env.FUZZ_RUNS ?? 1500) };

const MARKERS = ['*', '**', '***', '==', '^^', ',,', '_', '=', '^', ',', 'a', 'a', ' '];
const BRACKETS = ['\\frac{', '\\sqrt{', '\\bar{', '{', '}', '}', '}{', '[', ']', '](', ')', '[a](', '[a](`)', '`', 'a'];
const OTHERS = [...Object.keys(SYMBOLS), ...'<>-+!\\&"\'é\t', 'JavaScript:', 'java'];
const ALL = [...MARKERS, ...BRACKETS, ...OTHERS];

const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

function agrees(name, arbitrary, toSource, toExpected) {
  const check = (value) => assert.is(toHtml(toSource(value), { dialect: 'annascript' }), toExpected(value));
  test(name, () => fc.assert(fc.property(arbitrary, check), SETTINGS));
}

const MIXTURES = { markers: MARKERS, brackets: BRACKETS, 'markers in brackets': [...MARKERS, ...BRACKETS], all: ALL };
for (const [name, pieces] of Object.entries(MIXTURES)) {
  agrees(
    `one line: ${name}`,
    textOf(pieces, 30),
    (text) => `.${text}`,
    (text) => `<p>${inline(paragraphText([`.${text}`]))}</p>`,
  );
}

const linesOf = (starts) =>
  fc.array(
    fc
      .tuple(textOf(' \t', 2), fc.constantFrom(...starts), textOf(ALL, 5), textOf(' \t', 2))
      .map((parts) => parts.join('')),
    { minLength: 1, maxLength: 6 },
  );

agrees(
  'the lines of a paragraph',
  linesOf(['a', '*', '`', ']', '}', '_']),
  (lines) => lines.join('\n'),
  (lines) => `<p>${inline(paragraphText(lines))}</p>`,
);

agrees(
  'the lines of a macro body',
  linesOf(['', '', '@', '# ', '#', '//', '|', '::a', '- ', '1. ', '`']),
  (lines) => `::note\n${lines.join('\n')}\n::`,
  (lines) => `<div class="note">${inline(macroBodyText(lines))}</div>`,
);

test.run();
