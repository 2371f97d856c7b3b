// The benchmark's entry. docs/benchmarking.md describes its flags and its method.
import { readSettings } from './settings.js';
import { BenchError, UsageError } from './support/errors.js';
import { describeMachine, summarise } from './support/machine.js';
import { clearProgress, print } from './support/report.js';

// Exiting, unlike dying of the signal, runs the handlers that stop children and remove scratch folders.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));
process.stdout.on('error', (error) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  const settings = readSettings(process.argv.slice(2));
  const { prepare } = await import(`./modes/${settings.mode}.js`);
  const run = await prepare(settings);
  print(summarise(describeMachine(settings.subject)));
  if (settings.quick) print('This is a quick run, on small inputs. Its figures show only that the harness works.');
  await run();
} catch (error) {
  if (!(error instanceof BenchError)) throw error;
  clearProgress();
  console.error(`bench: ${error.message}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
