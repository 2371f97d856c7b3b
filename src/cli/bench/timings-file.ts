// The recorded timings. docs/benchmarking.md gives the format, of which every release must read every version.
import { type CompileError, fileError } from '../../core/diagnostic.ts';
import { readText, statOf } from '../../system/files.ts';
import { writeFileSafely } from '../../system/safe-write.ts';
import { medians } from './samples.ts';
import type { Machine } from './subject.ts';
import type { Timing } from './timing.ts';

export type Corpus = 'own' | 'user';

export interface Recorded {
  ms: number;
  calibrationMs: number;
  startMs?: number;
  bytes: number;
  /** Without it, each figure is the best of its runs. */
  statistic?: 'median';
}

export interface TimingsFile {
  corpus: Corpus;
  date: string;
  machine?: Partial<Machine>;
  timings: Record<string, Recorded>;
}

const FORMAT = 'millrace-timings';
const VERSION = 1;
const CORPORA: Record<Corpus, string> = { own: "millrace's own corpus", user: "a user's folder" };

const isTime = (value: unknown) => Number.isFinite(value) && (value as number) > 0;

function isRecorded(timing: Recorded | null): boolean {
  return [timing?.ms, timing?.calibrationMs, timing?.startMs ?? 1].every(isTime) && Number.isInteger(timing?.bytes);
}

function refusal(
  file: string,
  message: string,
  hint = 'name another file, or remove this one and record again',
): CompileError {
  return fileError('bench-timings', message, file, undefined, hint);
}

function parse(file: string): TimingsFile & { format?: string; version: number } {
  if (statOf(file) === undefined) throw refusal(file, 'it does not exist', 'make it with --record');
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refusal(file, `it is damaged: ${(error as Error).message}`);
  }
}

function findDamage({ version, corpus, date, timings }: ReturnType<typeof parse>): string | undefined {
  if (version !== VERSION) return 'it has no valid "version"';
  if (!Object.hasOwn(CORPORA, corpus)) return 'it has no valid "corpus"';
  if (typeof date !== 'string') return 'it has no "date"';
  if (typeof timings !== 'object' || timings === null || Array.isArray(timings)) return 'it has no "timings"';
  const bad = Object.keys(timings).find((id) => !isRecorded(timings[id]));
  return bad === undefined ? undefined : `"${bad}" needs numbers for ms, calibrationMs and bytes`;
}

/** A file for the other corpus is refused, so that neither replaces the other's timings. */
export function readTimings(file: string, corpus: Corpus): TimingsFile {
  const record = parse(file);
  if (record?.format !== FORMAT) throw refusal(file, "it is not a file of millrace's timings", 'name another file');
  if (record.version > VERSION) {
    const message = `it is version ${record.version}, from a later release; this one reads up to ${VERSION}`;
    throw refusal(file, message, 'update millrace');
  }
  const damage = findDamage(record);
  if (damage) throw refusal(file, `it is damaged: ${damage}`);
  if (record.corpus !== corpus) {
    throw refusal(file, `it was recorded on ${CORPORA[record.corpus]}, and this run is on ${CORPORA[corpus]}`);
  }
  return record;
}

export function recordOf({ bytes, samples }: Timing): Recorded {
  const round = (ms: number) => Number(ms.toPrecision(4));
  const { ms, calibrationMs, startMs } = medians(samples);
  const start = startMs === undefined ? {} : { startMs: round(startMs) };
  return { ms: round(ms), calibrationMs: round(calibrationMs), ...start, bytes, statistic: 'median' };
}

export function writeTimings(file: string, { corpus, machine, timings }: Omit<TimingsFile, 'date'>): void {
  const date = new Date().toISOString().slice(0, 10);
  const text = JSON.stringify({ format: FORMAT, version: VERSION, corpus, date, machine, timings }, null, 2);
  writeFileSafely(file, Buffer.from(`${text}\n`));
}
