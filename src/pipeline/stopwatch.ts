// Times a build's steps.
/** A clock in milliseconds. The global `performance` would load several of Node's modules. */
export function now(): number {
  return process.uptime() * 1000;
}

export function millisecondsSince(start: number): number {
  return Math.round((now() - start) * 10) / 10;
}
