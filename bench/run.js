// The benchmark's entry. docs/benchmarking.md describes its flags and its method.
import { readSettings } from './settings.js';
import { defineCommand, describeMachine, exitOnSignals, failures, print, summarise } from './shared.js';
import { Scorecard } from './targets.js';

async function main(args) {
  const settings = readSettings(args);
  const { prepare } = await import(`./modes/${settings.mode}.js`);
  const run = await prepare({ ...settings, scorecard: new Scorecard() });
  print(summarise(describeMachine(settings.subject)));
  if (settings.quick) print('This is a quick run, on small inputs. Its figures show only that the harness works.');
  await run();
  return failures.length === 0 ? 0 : 1;
}

exitOnSignals();
await defineCommand({ name: 'bench', usage: 'See --help.\n', usageExitCode: 2, main })(process.argv.slice(2));
