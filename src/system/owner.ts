// Who holds a work folder, and whether they are still running.
import { errorCode } from './files.ts';
import { fs } from './node.ts';

export interface Owner {
  pid: number;
  /** When the process started, which tells it from a later one with the same id. '0' where that cannot be read. */
  started: string;
  /** Stands for the machine, or the container, in which the id has its meaning. */
  host: string;
}

/** A build touches its work folder far more often than this. */
const SILENCE_MEANS_DEAD_MS = 60_000;

/** Fields of /proc/PID/stat, counted from the one after the command's name. */
const enum Stat {
  State = 0,
  StartTime = 19,
}

function readStat(pid: number): string[] | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'latin1');
    return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  } catch {
    return undefined;
  }
}

export function thisProcess(): Owner {
  const host = process
    .getBuiltinModule('node:os')
    .hostname()
    .replace(/[^\w-]/g, '_')
    .slice(0, 64);
  return { pid: process.pid, started: readStat(process.pid)?.[Stat.StartTime] ?? '0', host };
}

export function isRunning(owner: Owner, self: Owner, lastSignOfLife: number): boolean {
  if (owner.pid === 0) return false;
  if (owner.host !== self.host) return Date.now() - lastSignOfLife < SILENCE_MEANS_DEAD_MS;
  const stat = readStat(owner.pid);
  // A killed process stays in the table, as a zombie, until its parent collects it.
  if (stat !== undefined) return stat[Stat.State] !== 'Z' && stat[Stat.StartTime] === owner.started;
  try {
    return process.kill(owner.pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
