// Writes the code caches of the library and of each dialect's part, after compiling the corpus's documents with them.
import fs from 'node:fs';
import launcher from '../dist/launch.cjs';

const parts = fs.readdirSync('dist/parts').filter((name) => name.endsWith('.cjs'));
const names = ['library', ...parts.map((name) => `parts/${name.replace(/\.cjs$/, '')}`)];
const caches = new Map(names.map((name) => [fs.realpathSync(`dist/${name}.cjs`), launcher.cacheFile(name, [])]));

// With an empty cache, a file is run as a script, which can then give its own.
for (const cache of caches.values()) fs.writeFileSync(cache, '');
const { compile, dialectOf, toHtml } = await import('../dist/index.js');
const { started } = await import('../dist/cached.cjs');

for (const name of fs.readdirSync('corpus/documents', { recursive: true }).sort()) {
  const filename = `corpus/documents/${name}`;
  const dialect = dialectOf(filename);
  if (dialect === undefined) continue;
  compile(fs.readFileSync(filename), { dialect, filename });
  toHtml(fs.readFileSync(filename, 'utf8'), { dialect });
}

for (const [file, cache] of caches) {
  if (started.has(file)) fs.writeFileSync(cache, started.get(file)[1].createCachedData());
  else fs.rmSync(cache);
}
