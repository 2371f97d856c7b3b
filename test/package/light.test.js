import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import spec from 'commonmark-spec';
import esbuild from 'esbuild';
import fc from 'fast-check';
import * as light from 'millrace/light';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../dist/index.js';
import { browserTests } from '../support/browser.js';
import { corpusDocuments } from '../support/corpus.js';
import { consumer, scratch } from '../support/helpers.js';
import { loadProfiles } from '../support/profiles.js';
import { COMMON_PIECES, SETTINGS } from '../support/properties.js';

const test = suite('millrace/light');
const MOST_GZIPPED_BYTES = 41_000;

const [bundle] = esbuild.buildSync({
  stdin: { contents: "export * from 'millrace/light';", resolveDir: consumer() },
  globalName: 'light',
  bundle: true,
  minify: true,
  write: false,
}).outputFiles;

test('a bundle of it, with its WebAssembly, is under 41 KB gzipped', () => {
  const { length } = gzipSync(bundle.contents, { level: 9 });
  assert.ok(length < MOST_GZIPPED_BYTES, `${length} bytes`);
});

test('it writes what the main entry writes, with any of its options', async () => {
  const pieces = (await loadProfiles()).flatMap(({ dialect, pieces }) => (dialect === 'gfm' ? pieces : []));
  const text = fc.array(fc.constantFrom(...pieces, ...COMMON_PIECES), { maxLength: 30, size: 'max' });
  const switches = [
    'safe',
    'inline',
    'hardbreaks',
    'headingIds',
    'alerts',
    'rewriteLinks',
    'frontMatter',
    'sourceLines',
  ];
  const options = fc.record(
    {
      ...Object.fromEntries(switches.map((name) => [name, fc.boolean()])),
      dialect: fc.constantFrom('gfm', 'commonmark'),
      render: fc.constant({
        link: ({ url }) => ({ url: `${url}#` }),
        code: ({ code }) => code,
        text: (run) => `(${run.length})`,
      }),
    },
    { requiredKeys: [] },
  );
  const isSame = (parts, given) => assert.is(light.toHtml(parts.join(''), given), toHtml(parts.join(''), given));
  fc.assert(fc.property(text, options, isSame), { ...SETTINGS, numRuns: SETTINGS.numRuns * 5 });
  for (const source of corpusDocuments('gfm')) isSame([source], {});
});

test('it streams, and awaits a hook', async () => {
  assert.is(
    await new Response(new Blob(['*a*']).stream().pipeThrough(light.createWebStream())).text(),
    '<p><em>a</em></p>\n',
  );
  assert.is(await light.toHtmlAsync('    a', { render: { code: async ({ code }) => code } }), 'a\n');
});

test('what it lacks is refused by name', () => {
  assert.throws(() => light.toHtml('', { extensions: ['math'] }), /no option "extensions"; use millrace\/browser/);
  assert.throws(() => light.toHtml('', { dialect: 'cmf' }), /no dialect "cmf"/);
  assert.throws(() => light.toHtml('', { render: { heading() {} } }), /no hook "heading"/);
  assert.throws(() => light.toHtml(Buffer.from('\ufeffa', 'utf16le')), /reads only UTF-8/);
});

browserTests(test)("in a browser, whose entities it uses, it passes CommonMark's examples", async (page) => {
  const folder = scratch({ 'index.html': '<script src="light.js"></script>', 'light.js': bundle.text });
  await page.goto(pathToFileURL(path.join(folder, 'index.html')).href);
  const [sources, expected] = ['markdown', 'html'].map((key) =>
    spec.tests.map((one) => one[key].replaceAll('→', '\t')),
  );
  const compileAll = (all) => all.map((source) => light.toHtml(source, { dialect: 'commonmark' }));
  assert.equal([await page.evaluate(compileAll, sources), page.problems], [expected, []]);
});

test.run();
