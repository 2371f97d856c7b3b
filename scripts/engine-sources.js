// Gathers the sources of an engine module, in the form that AssemblyScript reads.
import fs from 'node:fs';
import path from 'node:path';

const IMPORTED = /\bfrom '(\.[^']+)\.ts'/g;

/** The little of TypeScript that scanners use and AssemblyScript lacks. No line moves, so its errors stay exact. */
const LOWERINGS = [
  [/^(import|export) type \{/gm, '$1 {'],
  [/^(?:import|export) \{[^}]*\}/gm, (names) => names.replaceAll(/\btype (?=\w)/g, '')],
  [IMPORTED, "from '$1'"],
  [/\/\* @inline \*\//g, '@inline'],
  [/\breadonly (\w+\[\])/g, '$1'],
  [/\bMath\.(min|max|abs)\(/g, '$1('],
  [/\bMath\.imul\(/g, 'i32.mul('],
  [
    /\b(const|let) \{([\w\s,]+)\} = ([\w.]+);/g,
    (_, keyword, names, object) => `${keyword}${names.replace(/,\s*$/, '').replaceAll(/\w+/g, `$& = ${object}.$&`)};`,
  ],
];

/** For the light build. AssemblyScript keeps the strings of all that it compiles, so it must not reach what is left out. */
const SHRINKINGS = [
  [/^import \{ uses \}/gm, 'import { BUILT_IN, uses }'],
  [/\buses\([\w.]+, ([^()]+)\)/g, '((($1) & BUILT_IN) != 0 && $&)'],
  [/@inline/g, ''],
];

/** Only extensions read these files' constants. Not all can be lazy: AssemblyScript fails on some that are then read. */
const OF_EXTENSIONS = /(kept-html\/.*|wikilinks|tagfilter|markdown-in-html|attributes)\.ts$/;
const LAZY_CONSTANTS = [/^(export )?const (?!enum )/gm, '@lazy $&'];

function changesFor(name, build) {
  if (build !== 'light') return LOWERINGS;
  return [...LOWERINGS, ...SHRINKINGS, ...(OF_EXTENSIONS.test(name) ? [LAZY_CONSTANTS] : [])];
}

/** `name.wasm.ts` stands in for `name.ts`, and so does a twin that is named after the build. */
function read(file, build) {
  const twins = [build, 'wasm'].map((kind) => file.replace(/\.ts$/, `.${kind}.ts`));
  return fs.readFileSync(twins.find((twin) => fs.existsSync(twin)) ?? file, 'utf8');
}

/** The text of each file that `entries` reach, by its path from `root`. */
export function gatherSources(root, entries, build) {
  const sources = {};
  const names = new Set(entries);
  for (const name of names) {
    const text = read(path.join(root, name), build);
    for (const [, target] of text.matchAll(IMPORTED))
      names.add(path.posix.join(path.posix.dirname(name), `${target}.ts`));
    sources[name] = changesFor(name, build).reduce(
      (lowered, [pattern, replacement]) => lowered.replace(pattern, replacement),
      text,
    );
  }
  return sources;
}
