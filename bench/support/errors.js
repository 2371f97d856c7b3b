/** A fault that is reported by its message alone, with exit code 1. */
export class BenchError extends Error {}

/** A wrong command line, with exit code 2. */
export class UsageError extends BenchError {}
