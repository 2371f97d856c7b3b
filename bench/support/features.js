// An older build lacks some of what is measured. Its rows are left out, and that is said.
import { execFileSync } from 'node:child_process';
import { print } from '../shared.js';

export function printAbsent(row, feature) {
  print(`${row} is left out: this build has no ${feature}.`);
}

export function hasFlag(subject, flag) {
  const [program, ...args] = subject.command('millrace', 'build', '--help');
  return execFileSync(program, args, { encoding: 'utf8' }).includes(`${flag} `);
}
