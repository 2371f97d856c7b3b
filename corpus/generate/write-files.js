import fs from 'node:fs';
import path from 'node:path';

/** Writes pairs of relative path and content below `folder`. Returns how many bytes that was. */
export function writeFiles(folder, files) {
  let bytes = 0;
  for (const [name, content] of files) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
    bytes += Buffer.byteLength(content);
  }
  return bytes;
}
