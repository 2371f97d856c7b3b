// A process's peak memory, from GNU time.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { freshPath, print, runProcess } from '../shared.js';
import { findProgram } from './paths.js';

const isGnu = (file) => file && spawnSync(file, ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU');
const GNU_TIME = ['gtime', 'time'].map(findProgram).find(isGnu);

export function printMemoryNotice() {
  if (!GNU_TIME) print('Peak memory is left out: it needs GNU time ("apt-get install time").');
}

/** As `runProcess`, with `peakBytes` too: the most that the process had resident. `openFiles` limits its descriptors. */
export async function runWithMemory(command, { openFiles, ...settings } = {}) {
  const limit = openFiles ? ['sh', '-c', `ulimit -n ${openFiles} && exec "$@"`, 'sh'] : [];
  if (!GNU_TIME) return runProcess([...limit, ...command], settings);
  const record = freshPath('memory.txt');
  const result = await runProcess([...limit, GNU_TIME, '-f', '%M', '-o', record, ...command], settings);
  return { ...result, peakBytes: Number(fs.readFileSync(record, 'utf8')) * 1024 };
}
