// Scores a compiler on the examples of the CommonMark specification.
import spec from 'commonmark-spec';
import { parseFragment, serialize } from 'parse5';

const withTabs = (text) => text.replaceAll('→', '\t');
const BLOCK_TAG = /\s*(<\/?(?:p|h[1-6]|ul|ol|li|blockquote|pre|hr|br)>)\s*/g;
/** Heading ids, anchors and link targets, which some compilers add with no option to leave them out. */
const EXTRAS = /(?<=<h[1-6]) id="[^"]*"| ?<a class="anchor"[^>]*><\/a>| target="_blank" rel="[^"]*"/g;

/** Removes what a browser would not show: how tags and characters are spelt, space around blocks, and the extras. */
function normalise(html) {
  return serialize(parseFragment(html)).replace(EXTRAS, '').replace(BLOCK_TAG, '$1').trim();
}

/** `exact` examples match byte for byte, and `equivalent` ones as HTML. */
export function scoreOnSpec(render) {
  const score = { exact: 0, equivalent: 0, total: spec.tests.length };
  for (const { markdown, html } of spec.tests) {
    const [actual, expected] = [render(withTabs(markdown)), withTabs(html)];
    if (actual === expected) score.exact++;
    if (normalise(actual) === normalise(expected)) score.equivalent++;
  }
  return score;
}
