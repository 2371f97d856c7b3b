// Digests tell whether a file has changed. SHA-1 is the quickest that Node has, and nothing here rests on its
// resisting an attacker.
import { fs } from '../sites/node.ts';

const ALGORITHM = 'sha1';
const CHUNK_SIZE = 1 << 20;

let crypto: typeof import('node:crypto') | undefined;

function loadCrypto(): typeof import('node:crypto') {
  crypto ??= process.getBuiltinModule('node:crypto');
  return crypto;
}

export function digestOf(content: Uint8Array | string): string {
  return loadCrypto().hash(ALGORITHM, content, 'base64url');
}

let chunk: Uint8Array | undefined;

/** The digest of a file of any size. */
export function digestFile(file: string): string {
  chunk ??= new Uint8Array(CHUNK_SIZE);
  const hash = loadCrypto().createHash(ALGORITHM);
  const descriptor = fs.openSync(file, 'r');
  try {
    for (let count = fs.readSync(descriptor, chunk); count > 0; count = fs.readSync(descriptor, chunk)) {
      hash.update(chunk.subarray(0, count));
    }
  } finally {
    fs.closeSync(descriptor);
  }
  return hash.digest('base64url');
}
