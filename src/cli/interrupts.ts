// Turns Ctrl-C and its like into an orderly stop.
const SIGNALS = { SIGINT: 130, SIGTERM: 143 } as const;

/**
 * Runs `work`, which returns an exit code, with a signal that Ctrl-C aborts so that it can stop in good order. The exit
 * code is then the shell's usual one. A second Ctrl-C ends the process at once.
 */
export async function withInterrupts(work: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const controller = new AbortController();
  const listeners = Object.entries(SIGNALS).map(([name, code]) => [name, () => controller.abort(code)] as const);
  for (const [name, listener] of listeners) process.once(name, listener);
  try {
    const code = await work(controller.signal);
    return controller.signal.aborted ? controller.signal.reason : code;
  } finally {
    for (const [name, listener] of listeners) process.off(name, listener);
  }
}
