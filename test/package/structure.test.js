import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { DIALECTS } from '../../dist/index.js';
import { ROOT, readTree, scratch } from '../support/helpers.js';

const test = suite('the shape of the source');
const sources = Object.entries(readTree(path.join(ROOT, 'src'))).filter(([name]) => /(?<!\.d)\.ts$/.test(name));
const LAYERS = ['engine', 'core', 'page', 'dialects', 'stream', 'system', 'sites', 'pipeline', 'cli'];

/** What is wrong with an import, or undefined. Both paths are relative to src/. */
function faultOf(from, to) {
  const [[fromLayer, fromDialect, inDialect], [toLayer, toDialect, toFile]] = [from.split('/'), to.split('/')];
  if (!LAYERS.includes(fromLayer)) return undefined;
  if (!LAYERS.includes(toLayer) || LAYERS.indexOf(toLayer) > LAYERS.indexOf(fromLayer))
    return 'it points the wrong way';
  if (fromLayer !== 'dialects' || toLayer !== 'dialects' || inDialect === undefined || fromDialect === toDialect)
    return undefined;
  const isAllowed =
    toFile === undefined
      ? toDialect === 'names.ts'
      : ['campfire markdown', 'jirai jmu'].includes(`${fromDialect} ${toDialect}`);
  return isAllowed ? undefined : 'a dialect imports only the core';
}

test('the rule for imports catches what it should', () => {
  for (const [from, to] of [
    ['core/a.ts', 'stream/b.ts'],
    ['sites/a.ts', 'index.ts'],
    ['dialects/cmf/a.ts', 'dialects/mmu/b.ts'],
    ['dialects/cmf/a.ts', 'dialects/registry.ts'],
  ])
    assert.ok(faultOf(from, to), to);
});

test('imports point one way', () => {
  const faults = sources.flatMap(([name, text]) =>
    [...text.matchAll(/(?:from|import\(|require\()\s*'(\.[^']+)'/g)].flatMap(([, target]) => {
      const fault = faultOf(name, path.join(path.dirname(name), target));
      return fault ? `${name} imports ${target}: ${fault}` : [];
    }),
  );
  assert.equal(faults, []);
});

test('the linter refuses a cycle, even one of types', () => {
  const cwd = scratch({
    'biome.json': fs.readFileSync(path.join(ROOT, 'biome.json')),
    '.gitignore': 'dist\n',
    'a.ts': "import type { B } from './b.ts';\nexport type A = B[];\n",
    'b.ts': "import type { A } from './a.ts';\nexport type B = { a: A };\n",
  });
  const biome = path.join(ROOT, 'node_modules', '.bin', 'biome');
  const { status, stderr } = spawnSync(biome, ['lint'], { cwd, encoding: 'utf8' });
  assert.is(status, 1);
  assert.match(stderr, 'noImportCycles');
});

test('shared code asks for no dialect by name', () => {
  const isShared = /^(engine|core|page|stream|system|pipeline|(sites|cli)(\/folder|\/docs|\/commands)?\/[^/]+$)/;
  const asking = new RegExp(`([=!]== |case )'(${DIALECTS.join('|')})'`);
  assert.equal(
    sources.filter(([name, text]) => isShared.test(name) && asking.test(text)).map(([name]) => name),
    [],
  );
});

test('no module of Node is imported, which would slow the start and break bundles for browsers', () => {
  assert.equal(
    sources.filter(([, text]) => /^import (?!type )[^;]*'node:/m.test(text)).map(([name]) => name),
    [],
  );
});

test('every exported value is used', () => {
  const inner = sources.filter(([name]) => name.includes('/') && !/^cli\/(tools\/\w+|launch)\.ts$/.test(name));
  const uses = new Map();
  // These two write code of the bundles.
  const writers = ['parts', 'thin-entries'].map((name) =>
    fs.readFileSync(path.join(ROOT, `scripts/${name}.js`), 'utf8'),
  );
  for (const text of [...sources.map(([, source]) => source), ...writers])
    for (const word of text.match(/\w+/g)) uses.set(word, (uses.get(word) ?? 0) + 1);
  const exported = inner.flatMap(([, text]) => [
    ...text.matchAll(/^export (?:async )?(?:function|const|class)\*? (?!enum )(\w+)/gm),
  ]);
  assert.equal(
    exported.map(([, symbol]) => symbol).filter((symbol) => uses.get(symbol) === 1),
    [],
  );
});

test('the lock files name no registry', () => {
  for (const file of ['package-lock.json', 'bench/peers/package-lock.json'])
    assert.not.match(fs.readFileSync(path.join(ROOT, file), 'utf8'), '"resolved"');
});

test.run();
