import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { build, DIALECTS, toHtml } from '../dist/index.js';
import { binOf, consumer, ROOT, readTree, scratch } from './support/helpers.js';

const test = suite('the manual');
const PAGES = { 'README.md': fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8') };
for (const [name, text] of Object.entries(readTree(path.join(ROOT, 'docs'))))
  if (name.endsWith('.md')) PAGES[`docs/${name}`] = text;

/** Pages whose `sh` examples make the files that they use, and so can be run. */
const SELF_CONTAINED = [
  'docs/getting-started.md',
  'docs/commands.md',
  'docs/building.md',
  'docs/docs-sites.md',
  'docs/embedding.md',
];

function fencesOf(text) {
  return [...text.matchAll(/^(`{3,}|~{3,})(\S*)\n(.*?)^\1$/gms)].map(({ 0: all, 2: language, 3: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
    from: index,
    to: index + all.length,
  }));
}

function assertRuns(command, args, cwd, env) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  assert.is(status, 0, stdout + stderr);
}

/** A user's folder with the example, and the other libraries that it imports. */
function consumerOf(code) {
  const folder = consumer({ 'example.mjs': code });
  for (const [, name] of code.matchAll(/^import .* from '(?!millrace)([\w-]+)['/]/gm))
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), path.join(folder, 'node_modules', name));
  return folder;
}

const taught = new Set();
for (const [name, text] of Object.entries(PAGES)) {
  const fences = fencesOf(text);
  fences.forEach(({ language, code, line, to }, i) => {
    const [variant, ...extensions] = language.split('+');
    const [dialect, safe] = variant.split('-');
    const next = fences[i + 1];
    if (DIALECTS.includes(dialect) && /^(html|json)$/.test(next?.language) && text.slice(to, next.from).trim() === '') {
      taught.add(dialect);
      test(`${name}:${line}`, () =>
        assert.is(toHtml(code, { dialect, extensions, safe: safe === 'safe' }).trimEnd(), next.code.trimEnd()));
    } else if (language === 'js') {
      test(`${name}:${line}`, () => assertRuns(process.execPath, ['example.mjs'], consumerOf(code)));
    } else if (language === 'sh' && SELF_CONTAINED.includes(name)) {
      const script = `millrace() { "$NODE" "$MILLRACE" "$@"; }\n${code}`;
      test(`${name}:${line}`, () =>
        assertRuns('sh', ['-ec', script], scratch(), { NODE: process.execPath, MILLRACE: binOf('millrace') }));
    }
  });
}

test('every language is taught by an example that is run', () => {
  assert.equal(
    DIALECTS.filter((dialect) => !taught.has(dialect) && dialect !== 'commonmark'),
    [],
  );
});

test('millrace builds its own docs, with every link good', async () => {
  const report = await build({
    dir: ROOT,
    out: scratch(),
    include: ['./README.md', './LICENSE', './docs'],
    checkLinks: true,
    strict: true,
  });
  assert.equal([report.diagnostics, report.pages], [[], Object.keys(PAGES).length]);
});

test('the docs list every diagnostic code, and only those', () => {
  const source = Object.values(readTree(path.join(ROOT, 'src'))).join('\n');
  const raised = source.matchAll(
    /(?:\.error|\.warn|fileError)\(\s*'([a-z\d]+-[a-z\d-]+)'|'(?:error|warning)',\s*'([a-z\d]+-[a-z\d-]+)'/g,
  );
  const rows = Object.values(PAGES).flatMap((text) => text.match(/^\| `.*`.* \| (error|warning|either)\b.*/gm) ?? []);
  const listed = new Set(rows.flatMap((row) => row.split('|')[1].match(/[a-z\d]+(-[a-z\d]+)+/g) ?? []));
  assert.equal(
    [...raised].map(([, code, other]) => code ?? other).filter((code) => !listed.has(code)),
    [],
  );
  assert.equal(
    [...listed].filter((code) => !source.includes(`'${code}'`) && !code.startsWith('io-')),
    [],
  );
});

test.run();
