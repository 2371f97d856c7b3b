// This work has led Node 20's optimiser into the fault that scripts/audit-optimiser.sh describes.
// This is a file of its own so that it starts with nothing optimised.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { generateDocument } from '../../../corpus/generate/gfm.js';
import { createRandom } from '../../../corpus/generate/prose.js';
import { toHtml } from '../../../dist/index.js';
import { randomGfm } from './random-markdown.js';

const test = suite('Markdown under the optimiser');

test('a table stays right after a document that was too large for the kernel', () => {
  const random = createRandom(Number(process.env.FUZZ_SEED ?? 3));
  const page = generateDocument(createRandom(3), 100_000);
  toHtml(page.repeat(3));
  toHtml(`[x]\n\n${page.repeat(38)}`);
  const html = '<p>x</p>\n<table>\n<thead>\n<tr>\n<th align="center">c</th>\n</tr>\n</thead>\n</table>\n';
  for (let run = 0; run < 8000; run++) {
    toHtml(randomGfm(random));
    if (run % 4 === 0) assert.is(toHtml('x\n\n| c |\n|:-:|\n'), html);
  }
});

test.run();
