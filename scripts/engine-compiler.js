// Runs AssemblyScript on one module, in a process of its own. It reads `{ args, sources, file }` from standard input.
import fs from 'node:fs';
import { json } from 'node:stream/consumers';
import asc from 'assemblyscript/asc';

const { args, sources, file } = await json(process.stdin);
const { error } = await asc.main([...args, '--outFile', 'module.wasm'], {
  stderr: process.stderr,
  readFile: (name) => sources[name.replaceAll('\\', '/')] ?? null,
  listFiles: () => [],
  writeFile(name, contents) {
    if (!name.endsWith('.wasm')) return;
    fs.writeFileSync(`${file}.${process.pid}`, contents);
    fs.renameSync(`${file}.${process.pid}`, file);
  },
});
if (error) {
  console.error(error.message);
  process.exitCode = 1;
}
