// The recorded timings. docs/benchmarking.md gives the format, of which every release must read every version.
import fs from 'node:fs';
import { BenchError } from '../support/errors.js';

const FORMAT = 'millrace-timings';
const VERSION = 1;
const CORPORA = { own: "millrace's own corpus", user: 'a --corpus folder' };

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isTime = (value) => Number.isFinite(value) && value > 0;
const isTiming = (timing) => isTime(timing?.ms) && isTime(timing.calibrationMs) && Number.isInteger(timing.bytes);

function parse(file) {
  try {
    // The decoder drops the byte order mark that an editor may have added.
    return JSON.parse(new TextDecoder().decode(fs.readFileSync(file)));
  } catch (error) {
    if (error.code === 'ENOENT') throw new BenchError(`${file} does not exist; make it with --record`);
    throw new BenchError(`${file} ${error.code ? 'cannot be read' : 'is damaged'}: ${error.message}`);
  }
}

function findDamage({ version, corpus, date, timings }) {
  if (version !== VERSION) return 'it has no valid "version"';
  if (!Object.hasOwn(CORPORA, corpus)) return 'it has no valid "corpus"';
  if (typeof date !== 'string') return 'it has no "date"';
  if (!isRecord(timings)) return 'it has no "timings"';
  const bad = Object.keys(timings).find((id) => !isTiming(timings[id]));
  return bad === undefined ? undefined : `"${bad}" needs numbers for ms, calibrationMs and bytes`;
}

/** `corpus` is `own` or `user`. A file for the other one is refused, so neither replaces the other's timings. */
export function readTimings(file, corpus) {
  const record = parse(file);
  if (record?.format !== FORMAT) throw new BenchError(`${file} is not a file of millrace's timings`);
  if (record.version > VERSION) {
    throw new BenchError(`${file} is version ${record.version}, from a later release; this one reads up to ${VERSION}`);
  }
  const damage = findDamage(record);
  if (damage) throw new BenchError(`${file} is damaged: ${damage}`);
  if (record.corpus !== corpus) {
    throw new BenchError(`${file} was recorded on ${CORPORA[record.corpus]}, and this run is on ${CORPORA[corpus]}`);
  }
  return record;
}

export function timingsOf(gauges) {
  const round = (ms) => Number(ms.toPrecision(4));
  const entry = ({ id, bytes, best }) => [id, { ms: round(best.ms), calibrationMs: round(best.calibrationMs), bytes }];
  return Object.fromEntries(gauges.map(entry));
}

export function writeTimings(file, { corpus, machine, timings }) {
  const date = new Date().toISOString().slice(0, 10);
  const text = JSON.stringify({ format: FORMAT, version: VERSION, corpus, date, machine, timings }, null, 2);
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, `${text}\n`);
    fs.renameSync(temporary, file);
  } catch (error) {
    throw new BenchError(`cannot write ${file}: ${error.message}`);
  }
}
