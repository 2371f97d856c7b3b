// The examples of the CommonMark Spec (John MacFarlane, CC BY-SA 4.0), from the package commonmark-spec.
import spec from 'commonmark-spec';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../../dist/index.js';
import { streamed } from '../../support/helpers.js';

const test = suite('the CommonMark Spec');
const OPTIONS = { dialect: 'commonmark' };
const withTabs = (text) => text.replaceAll('→', '\t');

test('all of its examples are there', () => assert.is(spec.tests.length, 652));

for (const section of new Set(spec.tests.map((example) => example.section))) {
  test(section, async () => {
    for (const { number, markdown, html } of spec.tests.filter((example) => example.section === section)) {
      assert.is(toHtml(withTabs(markdown), OPTIONS), withTabs(html), `example ${number}`);
      assert.is(await streamed(withTabs(markdown), 1, OPTIONS), withTabs(html), `example ${number}, byte by byte`);
    }
  });
}

test.run();
