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

/** `name.wasm.ts` stands in for `name.ts`. */
function read(file) {
  const twin = file.replace(/\.ts$/, '.wasm.ts');
  return fs.readFileSync(fs.existsSync(twin) ? twin : file, 'utf8');
}

/** The text of each file that `entries` reach, by its path from `root`. */
export function gatherSources(root, entries) {
  const sources = {};
  const names = new Set(entries);
  for (const name of names) {
    const text = read(path.join(root, name));
    for (const [, target] of text.matchAll(IMPORTED))
      names.add(path.posix.join(path.posix.dirname(name), `${target}.ts`));
    sources[name] = LOWERINGS.reduce((lowered, [pattern, replacement]) => lowered.replace(pattern, replacement), text);
  }
  return sources;
}
