// Deleting a large tree slows the writes that follow it, so nothing is removed until the harness ends.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

let root;
let count = 0;

/** A path at which there is nothing yet. */
export function freshPath(name) {
  if (root === undefined) {
    root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'millrace-bench-')));
    process.on('exit', () => fs.rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  }
  return path.join(root, `${++count}-${name}`);
}

export function freshFile(name, content) {
  const file = freshPath(name);
  fs.writeFileSync(file, content);
  return file;
}
