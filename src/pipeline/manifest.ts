// What earlier builds wrote. The format is described in docs/formats.md: every release must read every version.
import { createDiagnostic, type Diagnostic } from '../core/diagnostic.ts';
import { isManifestName } from '../sites/own-files.ts';
import { withFile } from '../system/files.ts';
import { fs, path } from '../system/node.ts';
import { staysInside } from '../system/paths.ts';
import { replaceFile, withOpenFile, writeFully } from '../system/safe-write.ts';
import { seal, sealedTimeOf } from '../system/seal.ts';
import type { Shard } from './shard.ts';

const VERSION = 1;
const ENTRIES_PER_WRITE = 2000;

export interface Entry {
  output: string;
  size: number;
  digest: string;
  source: string;
  /** Left out when the output must be made again whatever its source holds. */
  sourceDigest?: string;
  /** Other outputs that the page needs. */
  needs?: string[];
  /** The digest of each other file that the page was made from. */
  reads?: Record<string, string>;
  /** What the page told its site, for the builds that skip it. */
  note?: unknown;
}

export interface History {
  /** The latest knowledge of each output. */
  entries: Map<string, Entry>;
  /** Entries that later ones replaced. The file may still be the one that they describe. */
  superseded: Entry[];
  /** An output that last changed before this time is as its entry says. */
  trustedBefore: number;
  /** Whether this build's own manifest is the only one, is sound, and has this build's fingerprint. */
  isCurrent: boolean;
  /** A manifest could not be read, so outputs of ours may be missing from the entries. */
  isDamaged: boolean;
}

function manifestNameFor({ index, count }: Shard): string {
  return count === 1 ? '.millrace-manifest.json' : `.millrace-manifest.${index}-of-${count}.json`;
}

function isSafePath(value: unknown): boolean {
  return typeof value === 'string' && staysInside(value);
}

export function isEntry(value: unknown): value is Entry {
  const entry = value as Partial<Entry> | null;
  return (
    isSafePath(entry?.output) &&
    typeof entry?.size === 'number' &&
    typeof entry.digest === 'string' &&
    typeof entry.source === 'string' &&
    (entry.needs === undefined || (Array.isArray(entry.needs) && entry.needs.every(isSafePath)))
  );
}

function parse(file: string): { fingerprint: unknown; outputs: Entry[] } | undefined {
  try {
    const manifest = JSON.parse(fs.readFileSync(file, 'utf8'));
    return manifest.version === VERSION && manifest.outputs.every(isEntry) ? manifest : undefined;
  } catch {
    return undefined;
  }
}

export function remember(history: History, entry: Entry): void {
  const earlier = history.entries.get(entry.output);
  if (earlier !== undefined) history.superseded.push(earlier);
  history.entries.set(entry.output, entry);
}

/** Reads every manifest among `names`, since shards' outputs may have been copied together. */
export function readHistory(
  outDir: string,
  names: string[],
  shard: Shard,
  fingerprint: string,
  diagnostics: Diagnostic[],
): History {
  const history: History = {
    entries: new Map(),
    superseded: [],
    trustedBefore: Infinity,
    isCurrent: false,
    isDamaged: false,
  };
  const own = manifestNameFor(shard);
  const manifests = names.filter(isManifestName).sort((a, b) => Number(a === own) - Number(b === own));
  for (const name of manifests) {
    const file = path.join(outDir, name);
    const manifest = parse(file);
    if (manifest === undefined) {
      const message = 'the manifest is damaged, or from a later release, so everything is built again';
      diagnostics.push(createDiagnostic('warning', 'manifest-damaged', message, file));
      history.isDamaged = true;
      continue;
    }
    const applies = manifest.fingerprint === fingerprint;
    for (const entry of manifest.outputs) remember(history, applies ? entry : { ...entry, sourceDigest: undefined });
    // Copying several manifests together gives them new times, and may have mixed their outputs.
    history.trustedBefore = manifests.length === 1 ? (sealedTimeOf(file) ?? 0) : 0;
    history.isCurrent = applies && name === own && manifests.length === 1;
  }
  return history;
}

/** Holds no time and no absolute path, so equal builds write equal manifests, and a moved folder keeps its own. */
export function writeManifest(
  outDir: string,
  temporary: string,
  shard: Shard,
  fingerprint: string,
  entries: Entry[],
): void {
  const file = path.join(outDir, manifestNameFor(shard));
  withFile('write', file, () => {
    withOpenFile(temporary, 'w', (descriptor) => {
      const write = (text: string): void => writeFully(descriptor, Buffer.from(text));
      write(`{"version":${VERSION},"fingerprint":${JSON.stringify(fingerprint)},"outputs":[`);
      for (let at = 0; at < entries.length; at += ENTRIES_PER_WRITE) {
        write((at > 0 ? ',' : '') + JSON.stringify(entries.slice(at, at + ENTRIES_PER_WRITE)).slice(1, -1));
      }
      write(']}\n');
      seal(descriptor);
    });
    replaceFile(temporary, file);
  });
}

/** A whole build knows all that the shards knew, so their manifests can go. */
export function removeShardManifests(outDir: string, names: string[], shard: Shard): void {
  if (shard.count > 1) return;
  for (const name of names) {
    if (!isManifestName(name) || name === manifestNameFor(shard)) continue;
    withFile('remove', name, () => fs.rmSync(path.join(outDir, name), { force: true }));
  }
}
