// Writes the code caches of the library and of each file that it loads to compile the corpus's documents.
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import launcher from '../dist/launch.cjs';

const scripts = new Map();
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    scripts.set(options.filename, this);
  }
};
const { compile, dialectOf, toHtml } = await import('../dist/index.js');

for (const name of fs.readdirSync('corpus/documents', { recursive: true }).sort()) {
  const filename = `corpus/documents/${name}`;
  const dialect = dialectOf(filename);
  if (dialect === undefined) continue;
  compile(fs.readFileSync(filename), { dialect, filename });
  toHtml(fs.readFileSync(filename, 'utf8'), { dialect });
}

for (const [file, script] of scripts) {
  const name = path.relative(fs.realpathSync('dist'), file).replace(/\.cjs$/, '');
  fs.writeFileSync(launcher.cacheFile(name, []), script.createCachedData());
}
