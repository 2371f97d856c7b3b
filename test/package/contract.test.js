// The public names and exit codes. A release may add to these lists, and must never take from them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { build, compile, DEFAULT_LIMITS, DIALECTS } from '../../dist/index.js';
import { consumer, ROOT, readTree, run, scratch } from '../support/helpers.js';

const test = suite('the public contract');
const words = (text) => text.trim().split(/\s+/);

const DIALECT_NAMES = 'gfm commonmark cmf rhino merry annascript jirai ejirai jmu mmu campfire';
const EVERY_ENTRY = 'toHtml compile createWebStream CompileError';
const BROWSER = `${EVERY_ENTRY} parseJmu dialectOf DIALECTS DEFAULT_LIMITS`;
const VALUES = {
  millrace: `${BROWSER} createCompileStream build`,
  'millrace/browser': BROWSER,
  ...Object.fromEntries(words(DIALECT_NAMES).map((name) => [`millrace/${name}`, `${EVERY_ENTRY} createCompileStream`])),
};

const EVERY_TYPE = 'Options Source CompileResult Diagnostic';
const BROWSER_TYPES = `${EVERY_TYPE} Dialect Limits Meta Macro MacroCall StoryFile JmuObject JmuValue RhinoClass`;
const DECLARED = {
  'index.d.ts': `${VALUES.millrace} ${BROWSER_TYPES} BuildOptions BuildReport`,
  'browser.d.ts': `${BROWSER} ${BROWSER_TYPES}`,
  'one-dialect.d.ts': `${VALUES['millrace/gfm']} ${EVERY_TYPE}`,
};

const INPUT_FLAGS = '--safe --encoding --max-nesting --max-held-bytes --max-output-ratio --max-warnings';
const DOCUMENT_FLAGS = `${INPUT_FLAGS} --allow-exec --exec-timeout -h --help -v --version`;
const PAGE_FLAGS = `${DOCUMENT_FLAGS} -o --out --output --template --css --heading-ids --alerts --rewrite-links`;
const SITE_FLAGS = `${PAGE_FLAGS} -j --jobs --check-links --broken-links --strict --force --include --exclude --report
  -q --quiet --config`;
const FLAGS = {
  millrace: `${PAGE_FLAGS} -f --from -s --standalone`,
  'millrace build': `${SITE_FLAGS} --shard -w --watch`,
  'millrace serve': `${SITE_FLAGS} -p --port --host`,
  'millrace check': `${DOCUMENT_FLAGS} --format -f --from --strict`,
  'millrace init': '-h --help',
  ascr: `${INPUT_FLAGS} -h --help --version`,
  campfire: `${INPUT_FLAGS} --branch --dry --html --link --map --output --remote --single -h --help -V --version`,
  cmfc: `${INPUT_FLAGS} -A -d -h -o -s`,
  jiraic: `${INPUT_FLAGS} --build --lint --out --help --version`,
  mandy: INPUT_FLAGS,
  merryc: `${INPUT_FLAGS} --exec-timeout --head -h --help --version`,
  mmu2html: `${INPUT_FLAGS} --validate -V -c -d -h -v`,
  rhino: `${INPUT_FLAGS} --classes -o --output -s --src -t --template -v --verbose -h --help --version`,
};

const BUILD_OPTIONS = `dir out jobs shard checkLinks brokenLinks strict force include exclude template css report config
  quiet safe allowExec execTimeout encoding limits headingIds alerts rewriteLinks rhinoClasses signal onProgress`;

/** Command lines, run in a folder that holds FILES. */
const EXIT_CODES = {
  0: `millrace ok/a.md; millrace --help; millrace --version; millrace build ok; millrace check ok; millrace init cmf new;
    millrace build links; millrace build links --broken-links warn; millrace check --safe html.md; cmfc page.cmf;
    jiraic --lint a.jirai; merryc a.md2 a.html; ascr a.ascr a.html; mandy version; rhino --help; campfire --help; mmu2html -V`,
  1: `millrace bad.cmf; millrace none.md; millrace ok; millrace build none; millrace build links --check-links;
    millrace build ok --config bad.cmf; millrace check bad.cmf; millrace check --safe --strict html.md;
    millrace ok/a.md -o ok/a.md; millrace init markdown ok; jiraic; jiraic --build none.jirai; mandy; mandy build none;
    merryc none.md2 a.html; ascr none.ascr a.html; cmfc bad.cmf; campfire build; mmu2html -c none.ini;
    campfire --nope; rhino --nope; mmu2html --nope`,
  2: `millrace --nope; millrace a b; millrace biuld; millrace --from latex; millrace --encoding nope; millrace check;
    millrace --max-nesting 0; millrace build -j 0; millrace build --shard 3/2; millrace build --broken-links x;
    millrace serve -p x; millrace init nope; merryc; ascr --nope`,
};
const FILES = {
  'ok/a.md': 'a',
  'ok/index.md': 'a',
  'links/a.md': '[b](b.md)',
  'html.md': '<b>',
  'bad.cmf': '=======',
  'page.cmf': 'DOC-TITLE A\n',
  'a.jirai': 'a\n',
  'a.md2': 'a\n',
  'a.ascr': 'a\n',
};

const RELEASED = path.join(ROOT, 'test', 'package', 'released');

function typeCheck(files, ...flags) {
  const args = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', ...flags, ...Object.keys(files)];
  const { status, stdout } = spawnSync(path.join(ROOT, 'node_modules', '.bin', 'tsc'), args, {
    cwd: consumer(files),
    encoding: 'utf8',
  });
  assert.is(status, 0, stdout);
}

function assertKeeps(actual, pinned, what) {
  const lost = words(pinned).filter((name) => !actual.includes(name));
  assert.equal(lost, [], `${what} has lost ${lost.join(', ')}`);
}

const readTypes = (file) => fs.readFileSync(file, 'utf8');
const resolveTypes = (file, specifier) => path.join(path.dirname(file), specifier.replace(/\.js$/, '.d.ts'));
const namesIn = (list) => words(list.replace(/\btype\b|,/g, ' '));

/** Follows imports and re-exports to the declaration of `name`. */
function declarationOf(file, name) {
  const text = readTypes(file);
  const at = text.search(new RegExp(`^(export )?(declare )?(function|const|class|interface|type) ${name}\\b`, 'm'));
  if (at >= 0) return { file, before: text.slice(0, at), text: text.slice(at) };
  for (const [, list, specifier] of text.matchAll(/\{([^{}]*)\} from '(\.[^']*)'/g)) {
    if (namesIn(list).includes(name)) return declarationOf(resolveTypes(file, specifier), name);
  }
  assert.unreachable(`${file} does not declare ${name}`);
}

/** A map from each exported name to its declaration. */
function exportsOf(file) {
  const text = readTypes(file);
  const declared = [...text.matchAll(/^export (?:declare )?(?:function|const|class|interface|type) (\w+)/gm)];
  const listed = [...text.matchAll(/^export (?:type )?\{([^}]*)\}/gm)];
  const passedOn = [...text.matchAll(/^export \* from '(.*)'/gm)];
  const names = [...declared, ...listed].flatMap(([, list]) => namesIn(list));
  return new Map([
    ...passedOn.flatMap(([, specifier]) => [...exportsOf(resolveTypes(file, specifier))]),
    ...names.map((name) => [name, declarationOf(file, name)]),
  ]);
}

const typesOf = (entry) => exportsOf(path.join(ROOT, 'dist', 'types', entry));

test('every entry keeps its exports, for import and for require', async () => {
  const loader = path.join(consumer({ 'load.mjs': 'export default (name) => import(name);' }), 'load.mjs');
  const { default: load } = await import(pathToFileURL(loader).href);
  for (const [entry, names] of Object.entries(VALUES)) {
    assertKeeps(Object.keys(await load(entry)), names, entry);
    assertKeeps(Object.keys(createRequire(loader)(entry)), names, `require of ${entry}`);
  }
  assertKeeps(DIALECTS, DIALECT_NAMES, 'DIALECTS');
});

test('the types keep their names, and every export has a doc comment', () => {
  for (const [entry, names] of Object.entries(DECLARED)) {
    const exported = typesOf(entry);
    assertKeeps([...exported.keys()], names, entry);
    const bare = [...exported].filter(([, { before }]) => !before.endsWith('*/\n')).map(([name]) => name);
    assert.equal(bare, [], `in ${entry}, these have no doc comment: ${bare.join(', ')}`);
  }
});

test('the package keeps its commands, and each its flags', () => {
  const { bin } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  for (const [line, flags] of Object.entries(FLAGS)) {
    const [command, ...args] = words(line);
    assertKeeps(Object.keys(bin), command, 'bin');
    const { stdout, stderr } = run(command, [...args, '--help']);
    assertKeeps((stdout + stderr).match(/(?<![\w-])--?[a-z][a-z-]*/gi), flags, line);
  }
});

test('the options keep their keys', async () => {
  assertKeeps(Object.keys(DEFAULT_LIMITS), 'nesting heldBytes outputRatio warnings', 'the limits');
  const unset = Object.fromEntries(words(BUILD_OPTIONS).map((key) => [key, undefined]));
  assert.ok((await build({ ...unset, dir: scratch({ 'a.md': 'a' }) })).ok);
});

test('a program that uses every option still type-checks, for import and for require', () => {
  const program = fs.readFileSync(path.join(RELEASED, 'program.ts'));
  const nodeTypes = ['--types', 'node', '--typeRoots', path.join(ROOT, 'node_modules', '@types')];
  typeCheck({ 'a.mts': program, 'a.cts': program }, '--lib', 'es2022', ...nodeTypes);
});

test("the types match what is there, and a browser's program needs none of Node's", () => {
  const program = `import { compile } from 'millrace/gfm';
    import * as browser from 'millrace/browser';
    // @ts-expect-error
    import * as markdown from 'millrace/markdown';
    export const bodies = [new Response(compile('a').html), new Blob([browser.compile('a').html])];`;
  typeCheck({ 'a.mts': program, 'a.cts': program });
});

test('the commands keep their exit codes', () => {
  for (const [code, lines] of Object.entries(EXIT_CODES)) {
    for (const [command, ...args] of lines.split(';').map(words)) {
      const { status, stderr } = run(command, args, { cwd: scratch(FILES), input: '' });
      assert.is(status, Number(code), `${command} ${args.join(' ')}: ${status}, ${stderr}`);
    }
  }
});

test('the source keeps every code of a diagnostic', () => {
  const literals = Object.values(readTree(path.join(ROOT, 'src'))).flatMap((text) => text.match(/(?<=')[\w-]+(?=')/g));
  assertKeeps(literals, fs.readFileSync(path.join(RELEASED, 'diagnostic-codes.txt'), 'utf8'), 'the source');
});

test('results, reports and diagnostics keep their keys', async () => {
  assertKeeps(Object.keys(compile('---\na: 1\n---\n')), 'html meta frontMatter diagnostics', 'the result of compile');
  const file = path.join(scratch(), 'report.json');
  const returned = await build({ dir: scratch({ 'a.md': '[b](b.md)' }), checkLinks: true, report: file });
  for (const report of [returned, JSON.parse(fs.readFileSync(file, 'utf8'))]) {
    const keys = 'version ok interrupted outDir pages copied skipped failed bytes changed removed diagnostics workers';
    assertKeeps(Object.keys(report), `${keys} timings`, 'the report');
    assertKeeps(Object.keys(report.timings), 'plan compile links total', 'its timings');
    assertKeeps(Object.keys(report.diagnostics[0]), 'severity code message file line column excerpt', 'a diagnostic');
  }
});

test.run();
