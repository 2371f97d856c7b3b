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

/** For a module without Markdown's extensions. AssemblyScript keeps the strings of all that it compiles, so it must not reach what is left out. */
const WITHOUT_EXTENSIONS = [
  [/^import \{ uses \}/gm, 'import { BUILT_IN, uses }'],
  [/\buses\([\w.]+, ([^()]+)\)/g, '((($1) & BUILT_IN) != 0 && $&)'],
];
const NO_INLINING = [/@inline/g, ''];

/** Only extensions read these files' constants. Not all can be lazy: AssemblyScript fails on some that are then read. */
const OF_EXTENSIONS = /markdown\/.*(kept-html\/.*|wikilinks|tagfilter|markdown-in-html|attributes)\.ts$/;
const LAZY_CONSTANTS = [/^(export )?const (?!enum )/gm, '@lazy $&'];

function changesFor(name, build, hasExtensions) {
  if (hasExtensions) return LOWERINGS;
  const changes = [...LOWERINGS, ...WITHOUT_EXTENSIONS];
  if (build === 'light') changes.push(NO_INLINING);
  if (OF_EXTENSIONS.test(name)) changes.push(LAZY_CONSTANTS);
  return changes;
}

/** `name.wasm.ts` stands in for `name.ts`, and without extensions so does `name.bare.ts`. */
function read(file, hasExtensions) {
  const twins = (hasExtensions ? ['wasm'] : ['bare', 'wasm']).map((kind) => file.replace(/\.ts$/, `.${kind}.ts`));
  return fs.readFileSync(twins.find((twin) => fs.existsSync(twin)) ?? file, 'utf8');
}

/** The text of each file that `entries` reach, by its path from `root`. */
export function gatherSources(root, entries, build) {
  // A dialect that only holds Markdown takes none, and starts sooner without their code.
  const hasExtensions = build === 'checked' || (build !== 'light' && entries[0].includes('/markdown/'));
  const sources = {};
  const names = new Set(entries);
  for (const name of names) {
    const text = read(path.join(root, name), hasExtensions);
    for (const [, target] of text.matchAll(IMPORTED))
      names.add(path.posix.join(path.posix.dirname(name), `${target}.ts`));
    sources[name] = changesFor(name, build, hasExtensions).reduce(
      (lowered, [pattern, replacement]) => lowered.replace(pattern, replacement),
      text,
    );
  }
  return sources;
}
