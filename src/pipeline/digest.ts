// Digests tell whether a file has changed; nothing rests on their resisting an attacker. They are part of the
// manifest's format. With SHA-1, loading Node's crypto and running it took a tenth of a 1,000-page build.
import { xxh64 } from '../core/html/read.ts';
import { encodeUtf8 } from '../core/utf8.ts';
import { fillBuffer } from '../system/file-reader.ts';
import { fs } from '../system/node.ts';

/** Content is hashed in parts of this size, each with the hash of the one before as its seed. */
const PART_SIZE = 1 << 20;

export function digestOf(content: Uint8Array | string): string {
  const bytes = typeof content === 'string' ? encodeUtf8(content) : content;
  let hash = 0n;
  for (let at = 0; at < bytes.length; at += PART_SIZE)
    hash = xxh64(bytes.length <= PART_SIZE ? bytes : bytes.subarray(at, at + PART_SIZE), hash);
  return hash.toString(16);
}

let part: Uint8Array | undefined;

function readPart(descriptor: number): Uint8Array {
  part ??= new Uint8Array(PART_SIZE);
  return part.subarray(0, fillBuffer(descriptor, part, 0));
}

/** The digest of a file of any size. */
export function digestFile(file: string): string {
  const descriptor = fs.openSync(file, 'r');
  try {
    let hash = 0n;
    for (let bytes = readPart(descriptor); bytes.length > 0; bytes = readPart(descriptor)) hash = xxh64(bytes, hash);
    return hash.toString(16);
  } finally {
    fs.closeSync(descriptor);
  }
}
